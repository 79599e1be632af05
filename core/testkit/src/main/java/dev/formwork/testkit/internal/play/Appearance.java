package dev.formwork.testkit.internal.play;

import dev.formwork.testkit.internal.script.Script;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import dev.formwork.view.ViewText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Describes what a user would see of a view, in a snapshot's terms. */
final class Appearance {
  private static final String HIDDEN = "ng-hide";
  private static final Set<String> WITHOUT_TEXT = Set.of("select", "textarea", "script", "style");
  private static final Set<String> FIELDS = Set.of("input", "select", "textarea", "button");
  private static final Pattern WHITE_SPACE = Pattern.compile("[ \t\n\r\f]+");

  private Appearance() {}

  static String text(ViewElement root) {
    StringBuilder text = new StringBuilder();
    appendVisible(root, text);
    return collapse(text);
  }

  static List<Map<String, Object>> fields(ViewElement root) {
    return root.descendants()
        .filter(element -> FIELDS.contains(element.tag()))
        .map(Appearance::field)
        .toList();
  }

  static Map<String, String> attributes(ViewElement root, List<Script.Probe> probes) {
    Mirror mirror = new Mirror(root);
    Map<String, String> values = new LinkedHashMap<>();
    for (Script.Probe probe : probes) {
      mirror.select(probe.selector()).stream()
          .findFirst()
          .flatMap(element -> attribute(element, probe.attribute()))
          .ifPresent(value -> values.put(probe.toString(), value));
    }
    return values;
  }

  static List<ViewElement> options(ViewElement select) {
    return select.descendants().filter(element -> element.tag().equals("option")).toList();
  }

  static String label(ViewElement option) {
    return collapse(option.textContent());
  }

  private static Optional<String> attribute(ViewElement element, String name) {
    if (!name.equals("class")) {
      return element.attribute(name).or(() -> element.attribute(name.toLowerCase(Locale.ROOT)));
    }
    return Optional.of(
        WHITE_SPACE
            .splitAsStream(collapse(element.attribute(name).orElse("")))
            .distinct()
            .sorted()
            .collect(Collectors.joining(" ")));
  }

  private static Map<String, Object> field(ViewElement field) {
    Map<String, Object> state = new LinkedHashMap<>();
    String type = field.attribute("type").orElse("").toLowerCase(Locale.ROOT);
    boolean holdsText = field.tag().equals("input") || field.tag().equals("textarea");
    if (field.tag().equals("select")) {
      List<ViewElement> options = options(field);
      state.put("options", options.stream().map(Appearance::label).toList());
      state.put(
          "selected",
          options.stream().filter(ViewElement::isSelected).map(Appearance::label).toList());
    } else if (field.tag().equals("input") && (type.equals("checkbox") || type.equals("radio"))) {
      state.put("checked", field.isChecked());
    } else if (holdsText) {
      state.put("text", field.value());
    }
    if (field.attribute("disabled").isPresent()) {
      state.put("disabled", true);
    }
    if (holdsText && field.attribute("readonly").isPresent()) {
      state.put("readonly", true);
    }
    if (isHidden(field)) {
      state.put("hidden", true);
    }
    return state;
  }

  private static boolean isHidden(ViewElement element) {
    return element.hasClass(HIDDEN) || element.parent().filter(Appearance::isHidden).isPresent();
  }

  private static void appendVisible(ViewNode node, StringBuilder text) {
    if (node instanceof ViewText piece) {
      text.append(piece.text());
    } else if (node instanceof ViewElement element
        && !element.hasClass(HIDDEN)
        && !WITHOUT_TEXT.contains(element.tag())) {
      element.children().forEach(child -> appendVisible(child, text));
    }
  }

  private static String collapse(CharSequence text) {
    return WHITE_SPACE
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
