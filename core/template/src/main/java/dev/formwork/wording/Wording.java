package dev.formwork.wording;

import dev.formwork.annotation.Internal;
import dev.formwork.form.Control;
import dev.formwork.form.Violation;
import dev.formwork.message.MessagePattern;
import dev.formwork.message.Messages;
import dev.formwork.plugin.Names;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.view.ViewElement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The labels and error texts of a view's controls, the same for every user interface.
 *
 * <pre>{@code
 * Wording wording = Wording.of(view.root());
 * for (Violation violation : model.violations()) {
 *   show(wording.label(input), wording.message(input, violation));
 * }
 * }</pre>
 *
 * <p>A text is sought in the field's {@code fw-message-KEY} and {@code fw-message}, in the {@code
 * ng-message} that is rendered for it, in {@code fw-message-KEY} on the elements around it, and
 * then in the {@linkplain Messages providers}.
 *
 * <p>An instance finds labels and message lists once, when it first needs them, so make one for
 * each pass over the fields, on the view's queue. A watcher that asks runs again when the providers
 * are swapped, or when a label or text that it was given changes.
 */
public final class Wording {
  private static final String MASK = "•••";
  private static final String OWN = "fw-message";

  private final Labels labels;
  private final ShownMessages shown;

  private Wording(ViewElement root) {
    labels = new Labels(root);
    shown = new ShownMessages(root);
  }

  /** Returns the wording of the view that holds an element. */
  public static Wording of(ViewElement element) {
    return element.parent().map(Wording::of).orElseGet(() -> new Wording(element));
  }

  /** Returns a wording that seeks labels and message lists only inside an element. */
  @Internal
  public static Wording within(ViewElement part) {
    return new Wording(part);
  }

  /** Returns what the user knows a field or a form by. */
  public String label(ViewElement control) {
    return labels.of(control);
  }

  /**
   * Returns what to tell the user about a violation.
   *
   * @param element an element with {@code ng-model}, or a form
   */
  public String message(ViewElement element, Violation violation) {
    return message(element, violation, label(element), element);
  }

  /**
   * Returns what a summary tells the user about a violation.
   *
   * @param label what the summary calls the field
   * @param summary an element whose {@code fw-message-KEY} counts next after the field's own
   */
  @Internal
  public String message(
      ViewElement element, Violation violation, String label, ViewElement summary) {
    Control control =
        element
            .model()
            .map(Control.class::cast)
            .or(element::form)
            .orElseThrow(() -> new IllegalArgumentException(element.tag() + " is no control"));
    Violation told =
        isSecret(element)
            ? new Violation(violation.rule(), violation.verdict().with("value", MASK))
            : violation;
    Scope scope = element.scope();
    Map<String, Object> arguments = Messages.argumentsOf(control, told, label);
    Function<String, String> fill =
        text -> MessagePattern.parse(text).format(arguments, scope.locale(), scope.zone());
    List<String> keys = Messages.keysOf(told);
    return stated(element, keys)
        .or(() -> told.isUnchecked() ? Optional.empty() : TrackedReads.attribute(element, OWN))
        .or(() -> stated(summary, keys))
        .map(fill)
        .or(() -> shown.about(control, told.isUnchecked() ? Control.UNCHECKED : told.rule()))
        .or(
            () ->
                TrackedReads.around(element)
                    .flatMap(each -> stated(each, keys).stream())
                    .findFirst()
                    .map(fill))
        .orElseGet(() -> Messages.describe(control, told, label));
  }

  private static Optional<String> stated(ViewElement element, List<String> keys) {
    return keys.stream()
        .map(key -> OWN + "-" + Names.kebabCase(key).replace('.', '-'))
        .flatMap(name -> TrackedReads.attribute(element, name).stream())
        .findFirst();
  }

  /** What the template wrote counts too: a password that is being shown is still one. */
  private static boolean isSecret(ViewElement control) {
    Stream<ViewElement> parts =
        control.model().isPresent() ? control.descendants() : Stream.empty();
    return Stream.concat(Stream.of(control), parts)
        .flatMap(each -> Stream.of(each.attributes(), ((Element) each).written()))
        .flatMap(attributes -> attributes.entrySet().stream())
        .filter(each -> each.getKey().endsWith("type") || each.getKey().equals("autocomplete"))
        .anyMatch(each -> each.getValue().toLowerCase(Locale.ROOT).contains("password"));
  }
}
