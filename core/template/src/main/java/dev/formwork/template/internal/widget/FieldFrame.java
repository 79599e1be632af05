package dev.formwork.template.internal.widget;

import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.link.LinkContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The label and hint of an {@code fw-field}, and what ties them and its messages to controls. */
final class FieldFrame extends Derived<FieldFrame.Frame> {
  private static final Set<String> LABELABLE = Set.of("input", "select", "textarea");

  /** A control as the field has to wire it. An interpolation may overwrite either attribute. */
  record Wire(Element control, String id, String describedBy) {}

  record Frame(String label, String hint, boolean tooltip, List<Wire> wires) {}

  private final Field field;
  private final Element element;
  private final AttributeText labelText;
  private final AttributeText hintText;
  private final Element label;
  private @Nullable Element hint;
  private boolean grouped;

  FieldFrame(LinkContext context, Field field) {
    this.field = field;
    element = context.element();
    labelText = AttributeText.of(context, "label");
    hintText = AttributeText.of(context, "hint");
    label = new Element(element.document(), "label");
  }

  /** Returns the label's text. Reading it is tracked. */
  String label() {
    return labelText.get();
  }

  @Override
  Frame derive() {
    List<Feedback> members = field.members();
    List<Wire> wires = new ArrayList<>(1);
    if (members.isEmpty()) {
      element
          .elements()
          .filter(each -> LABELABLE.contains(each.tag()))
          .forEachOrdered(control -> wires.add(wire(control)));
    }
    for (Feedback member : members) {
      wires.add(wire(member.element()));
    }
    Element styled = members.isEmpty() ? element : members.get(0).element();
    boolean tooltip = Setting.ERROR_STYLE.at(styled).equals("tooltip");
    return new Frame(labelText.get(), hintText.get(), tooltip, List.copyOf(wires));
  }

  private static Wire wire(Element control) {
    control.trackAttributes();
    return new Wire(control, control.attribute("id").orElse(""), Ids.describing(control));
  }

  @Override
  void show(Frame frame) {
    Element messages = field.messages();
    element.setClass("fw-field", true);
    messages.setClass("fw-tooltip", frame.tooltip());
    place(label, frame.label(), null);
    if (hint == null && !frame.hint().isEmpty()) {
      hint = field.part("div", "fw-hint");
      Ids.of(hint);
    }
    if (hint != null) {
      place(hint, frame.hint(), messages.previousSibling());
    }
    for (Wire wire : frame.wires()) {
      if (hint != null && !frame.hint().isEmpty()) {
        Ids.describe(wire.control(), hint);
      }
      Ids.describe(wire.control(), messages);
    }
    attachLabel(frame);
  }

  /** A label names one native control. Anything else is named as a group. */
  private void attachLabel(Frame frame) {
    Element only = frame.wires().size() == 1 ? frame.wires().get(0).control() : null;
    Element target =
        only != null
                && LABELABLE.contains(only.tag())
                && field.members().stream().noneMatch(Feedback::isRadio)
            ? only
            : null;
    label.setAttribute("for", target == null ? null : Ids.of(target));
    boolean group = target == null && !frame.label().isEmpty();
    if (group != grouped) {
      grouped = group;
      element.setAttribute("role", group ? "group" : null);
      element.setAttribute("aria-labelledby", group ? Ids.of(label) : null);
    }
  }

  private void place(Element part, String text, @Nullable Node after) {
    if (text.isEmpty()) {
      part.detach();
    } else {
      part.setTextContent(text);
      element.insertAfter(part, after);
    }
  }
}
