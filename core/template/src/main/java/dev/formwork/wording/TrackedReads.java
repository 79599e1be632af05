package dev.formwork.wording;

import dev.formwork.plugin.Names;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewText;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads elements so that the running watcher hears when what it has read changes. */
final class TrackedReads {
  private static final Set<String> CONTROLS = Set.of("input", "select", "textarea", "button");

  private TrackedReads() {}

  /** The attribute in any of its spellings, unless it is blank. */
  static Optional<String> attribute(ViewElement element, String name) {
    Element live = (Element) element;
    live.trackAttributes();
    String key = Names.normalize(name);
    for (String written : live.attributeNames()) {
      if (written.length() >= key.length() && Names.normalize(written).equalsIgnoreCase(key)) {
        String value = live.attribute(written).orElse("").strip();
        if (!value.isEmpty()) {
          return Optional.of(value);
        }
      }
    }
    return Optional.empty();
  }

  /** The elements around one, nearest first. */
  static Stream<ViewElement> around(ViewElement element) {
    return Stream.iterate(
            element.parent(), Optional::isPresent, at -> at.flatMap(ViewElement::parent))
        .flatMap(Optional::stream);
  }

  /** The elements directly inside one. */
  static Stream<ViewElement> children(ViewElement element) {
    track(element);
    return element.children().stream()
        .filter(ViewElement.class::isInstance)
        .map(ViewElement.class::cast);
  }

  /** The text directly inside an element. */
  static String ownText(ViewElement element) {
    return tidy(join(element, child -> " "));
  }

  /** All the text inside an element, but for that of controls. */
  static String text(ViewElement element) {
    return tidy(untidyText(element));
  }

  private static String untidyText(ViewElement element) {
    return CONTROLS.contains(element.tag()) ? " " : join(element, TrackedReads::untidyText);
  }

  private static String join(ViewElement element, Function<ViewElement, String> inner) {
    track(element);
    return element.children().stream()
        .map(node -> node instanceof ViewText text ? text.text() : inner.apply((ViewElement) node))
        .collect(Collectors.joining());
  }

  private static String tidy(String text) {
    return text.replaceAll("[\\s\\h]+", " ").strip();
  }

  private static void track(ViewElement element) {
    ((Element) element).trackWording();
  }
}
