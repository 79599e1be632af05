package dev.formwork.business.internal;

import dev.formwork.problem.FormworkException;
import dev.formwork.rule.Field;
import dev.formwork.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** What the template says to one rule on one field. */
record RuleOptions(String rule, Field field) {
  /** Returns the rule's own attribute, which may be empty. */
  String parameter() {
    return option("");
  }

  /** Returns the attribute {@code money-min} for the suffix {@code Min}, or the empty text. */
  String option(String suffix) {
    return Values.trim(Values.display(field.declaration().attribute(rule + suffix)));
  }

  /** Returns the words of the rule's attribute, in upper case. */
  List<String> words() {
    return Arrays.stream(parameter().toUpperCase(Locale.ROOT).split("[\\s,]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Returns the words of the rule's attribute, each of which must be {@code known}. */
  List<String> words(Predicate<String> known, String expected) {
    List<String> words = words();
    for (String word : words) {
      if (!known.test(word)) {
        throw mistake(word, expected);
      }
    }
    return words;
  }

  List<String> countries() {
    return words(CountryRule::isCountry, "a two-letter country code");
  }

  Locale locale() {
    return field.scope().digest().notation();
  }

  FormworkException mistake(String written, String expected) {
    return new FormworkException(FormworkException.OTHER, "\"" + written + "\" is not " + expected);
  }
}
