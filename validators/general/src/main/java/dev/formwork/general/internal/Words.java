package dev.formwork.general.internal;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.Input;
import dev.formwork.value.Values;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists of words in attributes, and how values are compared with them. */
final class Words {
  static final String IGNORE_CASE = "ignoreCase";

  private Words() {}

  /** Reads {@code a, b} or {@code ['a', 'b']}. The text may be a user's, so it reads no scope. */
  static List<String> listedFor(Input input) {
    String text = input.parameter(String.class).orElse("").strip();
    if (!text.startsWith("[")) {
      return Stream.of(text.split(",")).map(String::strip).filter(w -> !w.isEmpty()).toList();
    }
    Expression list = Expression.parse(text);
    if (!list.isConstant()) {
      throw new FormworkException(
          "parameter", text + " is no list of constants; put {{ }} around a list from the model");
    }
    return itemsOf(list.evaluate(input.field().scope()));
  }

  /** Returns a list's items as texts, or the text of any other value. */
  static List<String> itemsOf(@Nullable Object value) {
    return value instanceof List<?> items
        ? items.stream().map(Values::display).toList()
        : List.of(Values.display(value));
  }

  /** Returns the form in which a word is compared on this field. */
  static String comparable(String word, Field field) {
    Declaration declaration = field.declaration();
    boolean fold =
        declaration.has(IGNORE_CASE)
            && !"false".equals(Values.display(declaration.attribute(IGNORE_CASE)));
    String text = fold ? word.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT) : word;
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Says of each of the input's items whether it is among {@code words}. */
  static Stream<Boolean> lookUp(Input input, List<String> words) {
    Set<String> known = new HashSet<>();
    words.forEach(word -> known.add(comparable(word, input.field())));
    return itemsOf(input.value()).stream()
        .map(item -> known.contains(comparable(item, input.field())));
  }
}
