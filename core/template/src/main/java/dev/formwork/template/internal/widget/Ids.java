package dev.formwork.template.internal.widget;

import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.markup.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Lets elements refer to each other. */
final class Ids {
  private static final String DESCRIBED_BY = "aria-describedby";

  /** Every view numbers its nodes from 1, so the ids of small forms are the same in all. */
  private static final List<String> USUAL =
      IntStream.range(0, 512).mapToObj(Ids::numbered).toList();

  private Ids() {}

  private static String numbered(int node) {
    return "fw-" + node;
  }

  /** Returns an element's id, first giving it one that is unique in the view if it has none. */
  static String of(Element element) {
    String id = element.getAttribute("id");
    if (id == null || id.isBlank()) {
      id = element.id() < USUAL.size() ? USUAL.get(element.id()) : numbered(element.id());
      element.setAttribute("id", id);
    }
    return id;
  }

  /** Adds an element to those that describe a control. */
  static void describe(Element control, Element description) {
    if (describing(control).isEmpty() || describing(control).equals(of(description))) {
      control.setAttribute(DESCRIBED_BY, of(description));
      return;
    }
    Set<String> ids = new LinkedHashSet<>(Spelling.words(describing(control)));
    ids.add(of(description));
    control.setAttribute(DESCRIBED_BY, String.join(" ", ids));
  }

  static String describing(Element control) {
    return control.attribute(DESCRIBED_BY).orElse("");
  }
}
