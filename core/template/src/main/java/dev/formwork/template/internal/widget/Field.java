package dev.formwork.template.internal.widget;

import dev.formwork.form.ModelController;
import dev.formwork.form.Violation;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.wording.Wording;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One live {@code fw-field}. Its controls may come and go, as repeated radio buttons do. */
final class Field extends Derived<Field.Report> {
  private static final List<String> STATES =
      List.of("fw-invalid", "fw-pending", "fw-warned", "fw-valid");

  record Line(String text, boolean warning) {}

  /**
   * What the field says of its controls.
   *
   * @param blamed those that are marked as invalid
   * @param roster changes whenever a control comes or goes
   */
  record Report(String state, List<Line> lines, List<Feedback> blamed, int roster) {}

  private final Board board;
  private final Element element;
  private final Element messages;
  private final FieldFrame frame;
  private final List<Feedback> members = new ArrayList<>(1);
  private int roster;
  private List<Line> lines = List.of();

  Field(LinkContext context) {
    element = context.element();
    board = Board.of(element.document());
    frame = new FieldFrame(context, this);
    messages = part("div", "fw-messages");
    messages.setAttribute("aria-live", "polite");
    Ids.of(messages);
  }

  void add(Feedback member) {
    members.add(member);
    roster++;
    changed();
  }

  void drop(Feedback member) {
    members.remove(member);
    roster++;
    changed();
  }

  /** Returns the feedback of its controls. Reading it is tracked. */
  List<Feedback> members() {
    read();
    return members;
  }

  Element messages() {
    return messages;
  }

  void start() {
    element.setClass("fw-field", true);
    element.append(messages);
    frame.watchFor(element, "fw-field label");
    watchFor(element, "fw-field messages");
  }

  @Override
  Report derive() {
    read();
    Set<Line> said = new LinkedHashSet<>();
    List<Feedback> blamed = new ArrayList<>();
    boolean visible = false;
    boolean pending = false;
    boolean wrong = members.stream().anyMatch(member -> member.shown().hasError());
    Wording wording = null;
    for (Feedback member : members) {
      Feedback.Shown shown = member.shown();
      visible |= shown.visible();
      pending |= shown.pending();
      if (wrong && (shown.hasError() || member.isRadio())) {
        blamed.add(member);
      }
      for (Violation violation : shown.violations()) {
        if (wording == null) {
          wording = frame.label().isEmpty() ? board.wording() : Wording.within(element);
        }
        said.add(new Line(wording.message(member.element(), violation), violation.isWarning()));
      }
    }
    String calm = !said.isEmpty() ? "fw-warned" : visible && isFilledIn() ? "fw-valid" : "";
    return new Report(
        wrong ? "fw-invalid" : pending ? "fw-pending" : calm,
        List.copyOf(said),
        List.copyOf(blamed),
        roster);
  }

  /** To leave an optional field empty earns no praise. */
  private boolean isFilledIn() {
    return members.stream()
        .anyMatch(
            member ->
                !(member.control() instanceof ModelController model
                    && model.isEmpty(model.committedViewValue())));
  }

  @Override
  void show(Report report) {
    for (String state : STATES) {
      element.setClass(state, state.equals(report.state()));
    }
    Set<Feedback> blamed = Set.copyOf(report.blamed());
    for (Feedback member : members) {
      member.element().setAttribute("aria-invalid", Boolean.toString(blamed.contains(member)));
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

  Element part(String tag, String className) {
    Element part = new Element(element.document(), tag);
    part.setClass(className, true);
    return part;
  }
}
