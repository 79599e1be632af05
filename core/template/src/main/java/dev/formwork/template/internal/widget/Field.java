package dev.formwork.template.internal.widget;

import dev.formwork.form.ModelController;
import dev.formwork.form.Violation;
import dev.formwork.internal.tracking.Source;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.wording.Wording;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One live {@code fw-field}. Its controls may come and go, as repeated radio buttons do. */
final class Field {
  private static final Set<String> LABELABLE = Set.of("input", "select", "textarea");

  /** A control as the field has to wire it. An interpolation may overwrite either attribute. */
  private record Wire(Element control, String id, String describedBy) {}

  private record Frame(String label, String hint, boolean tooltip, List<Wire> wires) {}

  private record Line(String text, boolean warning) {}

  private record Mark(Element control, boolean invalid) {}

  private record Report(String state, List<Line> lines, List<Mark> marks) {}

  private final Board board;
  private final Element element;
  private final AttributeText labelText;
  private final AttributeText hintText;
  private final Element label;
  private final Element messages;
  private final List<Feedback> members = new ArrayList<>(1);
  private final Source membership = new Source();
  private List<Line> lines = List.of();
  private @Nullable Element hint;
  private boolean grouped;

  Field(LinkContext context) {
    element = context.element();
    board = Board.of(element.document());
    labelText = new AttributeText(context, "label");
    hintText = new AttributeText(context, "hint");
    label = new Element(element.document(), "label");
    messages = part("div", "fw-messages");
    messages.setAttribute("aria-live", "polite");
    Ids.of(messages);
  }

  void add(Feedback member) {
    members.add(member);
    membership.changed();
    member
        .element()
        .onDestroy(
            () -> {
              members.remove(member);
              membership.changed();
            });
  }

  void start() {
    element.setClass("fw-field", true);
    element.append(messages);
    Derived.watch(element, "fw-field label", this::frame, this::show);
    Derived.watch(element, "fw-field messages", this::report, this::show);
  }

  private Frame frame() {
    membership.read();
    Stream<Element> controls =
        members.isEmpty()
            ? element.elements().filter(each -> LABELABLE.contains(each.tag()))
            : members.stream().map(Feedback::element);
    boolean tooltip = Setting.ERROR_STYLE.at(styled()).equals("tooltip");
    List<Wire> wires = new ArrayList<>();
    controls.forEachOrdered(control -> wires.add(wire(control)));
    return new Frame(labelText.get(), hintText.get(), tooltip, List.copyOf(wires));
  }

  private Element styled() {
    return members.isEmpty() ? element : members.get(0).element();
  }

  private static Wire wire(Element control) {
    control.trackAttributes();
    return new Wire(control, control.attribute("id").orElse(""), Ids.describing(control));
  }

  private void show(Frame frame) {
    element.setClass("fw-field", true);
    messages.setClass("fw-tooltip", frame.tooltip());
    place(label, frame.label(), null);
    if (hint == null && !frame.hint().isEmpty()) {
      hint = part("div", "fw-hint");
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
                && members.stream().noneMatch(Feedback::isRadio)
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

  private Report report() {
    membership.read();
    Set<Line> said = new LinkedHashSet<>();
    List<Mark> marks = new ArrayList<>();
    boolean visible = false;
    boolean pending = false;
    boolean wrong = members.stream().anyMatch(member -> member.shown().hasError());
    Wording wording = null;
    for (Feedback member : members) {
      Feedback.Shown shown = member.shown();
      visible |= shown.visible();
      pending |= shown.pending();
      marks.add(new Mark(member.element(), member.isRadio() ? wrong : shown.hasError()));
      for (Violation violation : shown.violations()) {
        if (wording == null) {
          wording = labelText.get().isEmpty() ? board.wording() : Wording.within(element);
        }
        said.add(new Line(wording.message(member.element(), violation), violation.isWarning()));
      }
    }
    String calm = !said.isEmpty() ? "fw-warned" : visible && isFilledIn() ? "fw-valid" : "";
    return new Report(
        wrong ? "fw-invalid" : pending ? "fw-pending" : calm,
        List.copyOf(said),
        List.copyOf(marks));
  }

  /** To leave an optional field empty earns no praise. */
  private boolean isFilledIn() {
    return members.stream()
        .anyMatch(
            member ->
                !(member.control() instanceof ModelController model
                    && model.isEmpty(model.committedViewValue())));
  }

  private void show(Report report) {
    for (String state : List.of("fw-invalid", "fw-pending", "fw-warned", "fw-valid")) {
      element.setClass(state, state.equals(report.state()));
    }
    for (Mark mark : report.marks()) {
      mark.control().setAttribute("aria-invalid", Boolean.toString(mark.invalid()));
    }
    if (!lines.equals(report.lines())) {
      lines = report.lines();
      messages.clear();
      for (Line line : lines) {
        Element paragraph = part("p", line.warning() ? "fw-warning" : "fw-error");
        paragraph.setTextContent(line.text());
        messages.append(paragraph);
      }
    }
  }

  private Element part(String tag, String className) {
    Element part = new Element(element.document(), tag);
    part.setClass(className, true);
    return part;
  }
}
