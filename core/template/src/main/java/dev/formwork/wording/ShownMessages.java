package dev.formwork.wording;

import dev.formwork.form.Control;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.view.ViewElement;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code ng-message} elements that a view has rendered, by the control that they speak of. */
final class ShownMessages {
  private static final String ERRORS = ".$error";

  private final ViewElement root;
  private @Nullable IdentityHashMap<Control, List<ViewElement>> lists;

  ShownMessages(ViewElement root) {
    this.root = root;
  }

  Optional<String> about(Control control, String key) {
    return lists().getOrDefault(control, List.of()).stream()
        .flatMap(list -> messages(list, key))
        .map(TrackedReads::text)
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private IdentityHashMap<Control, List<ViewElement>> lists() {
    if (lists == null) {
      lists = new IdentityHashMap<>();
      for (ViewElement element : root.descendants().filter(ShownMessages::isList).toList()) {
        String errors = argument(element, "ng-messages", "for");
        if (errors.endsWith(ERRORS)
            && element.scope().eval(errors.substring(0, errors.length() - ERRORS.length()))
                instanceof Control control) {
          lists.computeIfAbsent(control, unused -> new ArrayList<>()).add(element);
        }
      }
    }
    return lists;
  }

  private static boolean isList(ViewElement element) {
    return ((Element) element).controller("ngMessages") != null;
  }

  private static Stream<ViewElement> messages(ViewElement parent, String key) {
    return TrackedReads.children(parent)
        .filter(child -> !isList(child))
        .flatMap(child -> answers(child, key) ? Stream.of(child) : messages(child, key));
  }

  private static boolean answers(ViewElement element, String key) {
    return List.of(argument(element, "ng-message", "when").split("[\\s,]+")).contains(key);
  }

  /** A directive's argument is its own value, or another attribute when it is an element. */
  private static String argument(ViewElement element, String directive, String otherwise) {
    return TrackedReads.attribute(element, directive)
        .or(() -> TrackedReads.attribute(element, otherwise))
        .orElse("");
  }
}
