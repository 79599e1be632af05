package dev.formwork.template.internal.widget;

import dev.formwork.form.Control;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.form.Violation;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.value.Values;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user is told about one control now: its violations, once {@code fw-show-errors} lets
 * them show.
 *
 * <p>Sticky feedback is a picture taken at each submit. The verdict on a submit is not complete at
 * once, so the picture follows the control until that digest ends and its pending rules have
 * answered, and takes in the errors that a handler sets, as long as the user has changed nothing.
 */
final class Feedback extends Derived<Feedback.Sighting> {
  /** What shows. While {@code visible} is false the control is neither praised nor blamed. */
  record Shown(boolean visible, boolean pending, List<Violation> violations) {
    static final Shown NOTHING = new Shown(false, false, List.of());

    boolean hasError() {
      return !violations.isEmpty()
          && violations.stream().anyMatch(violation -> !violation.isWarning());
    }
  }

  /** How the control stands. Only sticky feedback cares for the submits and the text. */
  record Sighting(Shown live, boolean sticky, int submits, String text) {
    static final Sighting NOTHING = new Sighting(Shown.NOTHING, false, 0, "");
    static final Sighting FINE = new Sighting(new Shown(true, false, List.of()), false, 0, "");

    /** Nearly all controls stand in one of two ways, and share those. */
    static Sighting of(Shown live) {
      if (live.equals(NOTHING.live)) {
        return NOTHING;
      }
      return live.equals(FINE.live) ? FINE : new Sighting(live, false, 0, "");
    }
  }

  private final Board board;
  private final Element element;
  private final Control control;
  private final @Nullable Field field;
  private final int unmarkedBefore;
  private Shown shown = Shown.NOTHING;
  private int submitsSeen;
  private @Nullable Picture picture;

  Feedback(Board board, Element element, Control control, @Nullable Field field) {
    this.field = field;
    this.board = board;
    this.element = element;
    this.control = control;
    this.unmarkedBefore = board.unmarkedSubmits();
    this.submitsSeen = submits();
  }

  void start() {
    if (field != null) {
      field.add(this);
    }
    watchFor(element, "fw-show-errors");
  }

  @Override
  public void remove() {
    super.remove();
    board.pin(this, false);
    if (field != null) {
      field.drop(this);
    }
  }

  Element element() {
    return element;
  }

  Control control() {
    return control;
  }

  Shown shown() {
    read();
    return shown;
  }

  boolean isRadio() {
    return element.is("input") && "radio".equalsIgnoreCase(element.getAttribute("type"));
  }

  @Override
  Sighting derive() {
    String when = Setting.SHOW_ERRORS.at(element);
    int submits = submits();
    boolean visible =
        submits > 0
            || switch (when) {
              case "always" -> true;
              case "dirty" -> control.isDirty();
              case "touched" -> control instanceof ModelController model && model.isTouched();
              default -> false;
            };
    Shown live =
        new Shown(
            visible,
            (visible || control.isDirty()) && control.isPending(),
            visible ? control.violations() : List.of());
    return when.equals("sticky")
        ? new Sighting(live, true, submits, visible ? text() : "")
        : Sighting.of(live);
  }

  /** Returns 0 until the form is submitted, and then a number that each submit changes. */
  private int submits() {
    FormController form = control instanceof FormController own ? own : control.parent();
    if (form != null && form.isSubmitted()) {
      return form.submits();
    }
    return form == null || hasAction() ? board.unmarkedSubmits() - unmarkedBefore : 0;
  }

  private boolean hasAction() {
    Element form = element;
    while (form != null && !form.is("form")) {
      form = form.parentElement();
    }
    return form == null || form.hasAttribute("action");
  }

  private String text() {
    return control instanceof ModelController model
        ? Values.display(model.committedViewValue())
        : "";
  }

  @Override
  void show(Sighting now) {
    if (now.submits() == 0) {
      picture = null;
    } else if (now.submits() != submitsSeen) {
      Picture taken = new Picture(board.edits());
      picture = taken;
      control.scope().postDigest(() -> taken.exposing = false);
    }
    submitsSeen = now.submits();
    Shown next =
        !now.sticky() ? now.live() : picture == null ? Shown.NOTHING : picture.develop(now);
    if (!next.equals(shown)) {
      shown = next;
      changed();
      board.pin(this, !next.violations().isEmpty());
    }
  }

  /** The control as one submit found it. */
  private final class Picture {
    private final int editsAtSubmit;
    private boolean exposing = true;
    private boolean awaiting;
    private String text = "";
    private List<Violation> violations = List.of();

    Picture(int editsAtSubmit) {
      this.editsAtSubmit = editsAtSubmit;
    }

    Shown develop(Sighting now) {
      List<Violation> live = now.live().violations();
      boolean sameText = text.equals(now.text());
      if (exposing || (awaiting && sameText)) {
        text = now.text();
        violations = live;
        awaiting = now.live().pending();
      } else if (sameText && board.edits() == editsAtSubmit) {
        violations =
            Stream.concat(
                    violations.stream().filter(each -> !hasOwnText(each)),
                    live.stream().filter(Picture::hasOwnText))
                .toList();
      } else if (awaiting) {
        awaiting = false;
        return new Shown(!violations.isEmpty(), false, frozen());
      } else {
        return shown;
      }
      return new Shown(true, awaiting, frozen());
    }

    /** A text that quotes the value must go on quoting the one that was submitted. */
    private List<Violation> frozen() {
      return violations.stream()
          .map(
              each ->
                  each.verdict().arguments().containsKey("value")
                      ? each
                      : new Violation(each.rule(), each.verdict().with("value", text)))
          .toList();
    }

    private static boolean hasOwnText(Violation violation) {
      return violation.verdict().message() != null;
    }
  }
}
