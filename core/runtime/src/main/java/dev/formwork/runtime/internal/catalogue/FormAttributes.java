package dev.formwork.runtime.internal.catalogue;

import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Restriction;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/**
 * Reads {@code fw-roles}, {@code fw-requires} and {@code fw-store}. They speak for the whole form,
 * and are read from its text too, since they must be known before anything runs.
 */
public final class FormAttributes {
  private FormAttributes() {}

  /** An attribute that holds an expression names no role: the model is the visitor's to change. */
  static Restriction restrictionIn(String html) {
    return new Restriction(
        attributesIn(html, "roles")
            .filter(attribute -> Names.normalize(attribute.getKey()).equals("fwRoles"))
            .map(attribute -> namesIn(attribute.getValue()))
            .toList());
  }

  static List<String> rulesRequiredIn(String html) {
    return attributesIn(html, "requires")
        .flatMap(FormAttributes::rulesRequiredBy)
        .distinct()
        .toList();
  }

  static boolean refusesStoringIn(String html) {
    return attributesIn(html, "store").anyMatch(FormAttributes::refusesStoring);
  }

  /** Whether an attribute is {@code fw-store="false"}. */
  public static boolean refusesStoring(Map.Entry<String, String> attribute) {
    return attribute.getValue().strip().equalsIgnoreCase("false")
        && Names.normalize(attribute.getKey()).equals("fwStore");
  }

  /** The rules that an attribute requires, which is none unless it is {@code fw-requires}. */
  public static Stream<String> rulesRequiredBy(Map.Entry<String, String> attribute) {
    return Names.normalize(attribute.getKey()).equals("fwRequires")
        ? Stream.of(attribute.getValue().split("[\\s,]+"))
            .filter(name -> !name.isEmpty())
            .map(Names::camelCase)
        : Stream.empty();
  }

  /** Passes an included file, unless it asks for a restriction that would come too late. */
  static String checkInclude(String path, String html) {
    if (!restrictionIn(html).equals(Restriction.NONE)) {
      throw new FormworkException(
          "roles", path + " is not shown: fw-roles belongs in the form's own file");
    }
    return html;
  }

  /** All attributes, or none if the word that is sought does not occur. */
  private static Stream<Map.Entry<String, String>> attributesIn(String html, String word) {
    return html.toLowerCase(Locale.ROOT).contains(word)
        ? Jsoup.parse(html).getAllElements().stream()
            .flatMap(element -> element.attributes().asList().stream())
        : Stream.empty();
  }

  private static Set<String> namesIn(String value) {
    return value.isBlank() || value.contains("{{")
        ? Set.of()
        : Set.copyOf(List.of(value.strip().split("[\\s,]+")));
  }
}
