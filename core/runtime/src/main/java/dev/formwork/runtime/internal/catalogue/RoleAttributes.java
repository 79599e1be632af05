package dev.formwork.runtime.internal.catalogue;

import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Restriction;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;

/** Reads {@code fw-roles} from a template's text, since it must be known before anything runs. */
final class RoleAttributes {
  private RoleAttributes() {}

  /** An attribute that holds an expression names no role: the model is the visitor's to change. */
  static Restriction in(String html) {
    if (!html.toLowerCase(Locale.ROOT).contains("roles")) {
      return Restriction.NONE;
    }
    return new Restriction(
        Jsoup.parse(html).getAllElements().stream()
            .flatMap(element -> element.attributes().asList().stream())
            .filter(attribute -> Names.normalize(attribute.getKey()).equals("fwRoles"))
            .map(attribute -> namesIn(attribute.getValue()))
            .toList());
  }

  /** Passes an included file, unless it asks for a restriction that would come too late. */
  static String checkInclude(String path, String html) {
    if (!in(html).equals(Restriction.NONE)) {
      throw new FormworkException(
          "roles", path + " is not shown: fw-roles belongs in the form's own file");
    }
    return html;
  }

  private static Set<String> namesIn(String value) {
    return value.isBlank() || value.contains("{{")
        ? Set.of()
        : Set.copyOf(List.of(value.strip().split("[\\s,]+")));
  }
}
