package dev.formwork.swing.internal.render;

import dev.formwork.swing.internal.layout.Theme;
import dev.formwork.swing.internal.mirror.Node;
import java.awt.Font;
import org.jspecify.annotations.Nullable;

/**
 * What an element inherits from those around it. There is no CSS here: tags, ARIA and a few
 * well-known classes decide.
 *
 * @param face {@link Font#BOLD} and {@link Font#ITALIC}
 * @param alignment where lines sit: 0 at the start, 1 at the end
 */
record Style(
    float scale,
    int face,
    Theme.Tone tone,
    float alignment,
    boolean preformatted,
    boolean disabled,
    Feedback feedback) {
  static final Style PLAIN =
      new Style(1, Font.PLAIN, Theme.Tone.NORMAL, 0, false, false, Feedback.ONCE_TOUCHED);

  /** When a control is outlined. An {@code fw-field} decides that for the controls in it. */
  enum Feedback {
    ONCE_TOUCHED,
    SUBMITTED,
    NONE,
    ERROR,
    WARNING
  }

  Style inside(Node element) {
    return new Style(
        scaleOf(element),
        faceOf(element),
        toneOf(element),
        alignmentOf(element),
        preformatted || element.is("pre"),
        disabled || (element.has("disabled") && (element.isControl() || element.is("fieldset"))),
        feedbackOf(element));
  }

  Font font() {
    Font font = Theme.font(scale, face);
    return preformatted ? new Font(Font.MONOSPACED, face, font.getSize()) : font;
  }

  /** FlatLaf's name for the outline that a control has here, if any. */
  @Nullable String outline(Node control) {
    if (control.has("aria-invalid") && feedback != Feedback.WARNING) {
      return control.get("aria-invalid").equals("true") ? "error" : null;
    }
    boolean invalid = control.hasClass("ng-invalid");
    return switch (feedback) {
      case ONCE_TOUCHED -> invalid && control.hasClass("ng-touched") ? "error" : null;
      case SUBMITTED, ERROR -> invalid ? "error" : null;
      case WARNING -> "warning";
      case NONE -> null;
    };
  }

  private float scaleOf(Node element) {
    return switch (element.tag()) {
      case "h1" -> 1.75f;
      case "h2" -> 1.35f;
      case "h3", "legend" -> 1.12f;
      case "small", "sub", "sup" -> 0.9f;
      default -> isNote(element) ? 0.93f : scale;
    };
  }

  private static boolean isNote(Node element) {
    return element.hasClass("fw-hint")
        || element.hasClass("fw-counter")
        || element.hasClass("fw-messages")
        || element.has("ng-messages")
        || element.is("ng-messages");
  }

  private int faceOf(Node element) {
    return switch (element.tag()) {
      case "h1", "h2", "h3", "h4", "h5", "h6", "b", "strong", "th", "legend", "dt", "summary" ->
          face | Font.BOLD;
      case "label" -> Boxes.captionsToggle(element) ? face : face | Font.BOLD;
      case "i", "em", "cite" -> face | Font.ITALIC;
      case "small" -> Font.PLAIN;
      default -> isNote(element) ? Font.PLAIN : face;
    };
  }

  private Theme.Tone toneOf(Node element) {
    for (String name : element.words("class")) {
      Theme.Tone named =
          switch (name) {
            case "fw-error", "fw-errors", "fw-over", "error", "text-danger" -> Theme.Tone.ERROR;
            case "fw-warning", "warning", "text-warning" -> Theme.Tone.WARNING;
            case "success", "text-success" -> Theme.Tone.SUCCESS;
            case "fw-hint", "hint", "help-block", "text-muted" -> Theme.Tone.MUTED;
            default -> null;
          };
      if (named != null) {
        return named;
      }
    }
    if (element.has("ng-messages")
        || element.is("ng-messages")
        || element.get("role").equals("alert")) {
      return Theme.Tone.ERROR;
    }
    boolean quiet = element.is("small") || element.is("thead") || element.hasClass("fw-counter");
    return quiet && tone == Theme.Tone.NORMAL ? Theme.Tone.MUTED : tone;
  }

  private float alignmentOf(Node element) {
    String said = element.get("style").replace(" ", "") + " text-align:" + element.get("align");
    if (said.contains("text-align:right")
        || said.contains("text-align:end")
        || element.hasClass("fw-counter")
        || element.hasClass("amount")
        || element.hasClass("text-right")) {
      return 1;
    }
    return said.contains("text-align:center") || element.hasClass("text-center") ? 0.5f : alignment;
  }

  private Feedback feedbackOf(Node element) {
    if (element.hasClass("fw-field")) {
      if (element.hasClass("fw-invalid")) {
        return Feedback.ERROR;
      }
      return element.hasClass("fw-warned") ? Feedback.WARNING : Feedback.NONE;
    }
    boolean submitted = feedback == Feedback.ONCE_TOUCHED && element.hasClass("ng-submitted");
    return submitted ? Feedback.SUBMITTED : feedback;
  }
}
