package dev.formwork.runtime.internal.open;

import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps from a view the events that no user could have caused, because their target was hidden or
 * disabled. The view itself is more lenient, as a browser is with a script, and as scenarios need.
 *
 * <p>Three honest events do have a hidden target. A label works its check box, and Enter clicks the
 * first submit button, whether or not those can be seen. And keystrokes may be on their way when
 * their field is hidden. They count for a few seconds, as long as nothing else has been done since:
 * that allows no more than pasting the whole text a moment earlier would have.
 */
final class EventGuard {
  private static final Duration IN_FLIGHT = Duration.ofSeconds(5);
  private static final Set<String> CONTROLS = Set.of("input", "select", "textarea", "button");

  /** Browsers report these for a disabled control too. */
  private static final Set<String> HOVERS =
      Set.of("mouseenter", "mouseleave", "mousemove", "mouseout", "mouseover");

  private static final Pattern UNDISPLAYED =
      Pattern.compile("(?i)(^|;)\\s*display\\s*:\\s*none\\b");

  private @Nullable ViewElement inUse;
  private long usedAtMillis;

  /** Dispatches an event, if a user could have caused it. To be called on the form's queue. */
  void dispatch(View view, ViewEvent event, Instant now) {
    ViewElement target = view.element(event.target()).orElse(null);
    if (target == null) {
      return;
    }
    if (isPossible(view, target, event)) {
      if (!isHover(event)) {
        inUse = target;
        usedAtMillis = now.toEpochMilli();
      }
      view.dispatch(event);
      if (event instanceof ViewEvent.Clicked && submitsWithoutForm(view, target)) {
        view.submit();
      }
    } else if ((event instanceof ViewEvent.Typed || event instanceof ViewEvent.Blurred)
        && target.equals(inUse)
        && now.toEpochMilli() - usedAtMillis < IN_FLIGHT.toMillis()) {
      view.dispatch(event);
    }
  }

  static boolean isPossible(View view, ViewElement target, ViewEvent event) {
    if (isDisabled(target) && !isHover(event)) {
      return false;
    }
    if (event instanceof ViewEvent.Chosen chosen
        && !chosen.options().stream().allMatch(id -> canChoose(view.element(id)))) {
      return false;
    }
    if (event instanceof ViewEvent.Submitted && !canBeSubmitted(view, target)) {
      return false;
    }
    return isShown(target)
        || (event instanceof ViewEvent.Checked && hasShownLabel(view, target))
        || (event instanceof ViewEvent.Clicked && isWorkedByEnter(view, target));
  }

  private static boolean isHover(ViewEvent event) {
    return event instanceof ViewEvent.Other other && HOVERS.contains(other.type());
  }

  private static boolean canChoose(Optional<ViewElement> option) {
    return option.isPresent()
        && (option.get().isSelected()
            || lineage(option.get())
                .takeWhile(each -> !is(each, "select"))
                .noneMatch(each -> has(each, "disabled") || hides(each)));
  }

  /** Whether an element is, or is inside, a control that it or a fieldset has disabled. */
  private static boolean isDisabled(ViewElement element) {
    boolean inControl = false;
    for (ViewElement each = element; each != null; each = parentOf(each)) {
      boolean control = CONTROLS.contains(each.tag());
      inControl |= control;
      ViewElement parent = parentOf(each);
      if ((control && has(each, "disabled"))
          || (inControl && parent != null && disables(parent, each))) {
        return true;
      }
    }
    return false;
  }

  private static boolean disables(ViewElement parent, ViewElement child) {
    return is(parent, "fieldset")
        && has(parent, "disabled")
        && !parent.children().stream()
            .filter(node -> node instanceof ViewElement element && is(element, "legend"))
            .findFirst()
            .equals(Optional.of(child));
  }

  private static boolean isShown(ViewElement element) {
    for (ViewElement each = element; each != null; each = parentOf(each)) {
      if (hides(each)) {
        return false;
      }
    }
    return true;
  }

  private static boolean hides(ViewElement element) {
    return element.hasClass("ng-hide")
        || has(element, "hidden")
        || has(element, "inert")
        || (is(element, "input") && typeOf(element).equals("hidden"))
        || (is(element, "dialog") && !has(element, "open"))
        || element
            .attribute("style")
            .filter(style -> UNDISPLAYED.matcher(style).find())
            .isPresent();
  }

  private static boolean hasShownLabel(View view, ViewElement input) {
    Optional<String> id = input.attribute("id");
    Stream<ViewElement> naming =
        id.isEmpty()
            ? Stream.empty()
            : view.root().descendants().filter(each -> each.attribute("for").equals(id));
    return Stream.concat(lineage(input).filter(each -> !has(each, "for")), naming)
        .anyMatch(each -> is(each, "label") && isShown(each));
  }

  /** A form that has submit buttons is submitted through one of them, or not at all. */
  private static boolean canBeSubmitted(View view, ViewElement form) {
    List<ViewElement> buttons = controlsOf(view, form).filter(EventGuard::submits).toList();
    return buttons.isEmpty()
        || buttons.stream()
            .anyMatch(each -> !isDisabled(each) && (isShown(each) || isWorkedByEnter(view, each)));
  }

  private static boolean isWorkedByEnter(View view, ViewElement button) {
    List<ViewElement> controls =
        formOf(view, button).stream().flatMap(form -> controlsOf(view, form)).toList();
    return controls.stream().filter(EventGuard::submits).findFirst().equals(Optional.of(button))
        && controls.stream().anyMatch(EventGuard::takesEnter);
  }

  private static boolean takesEnter(ViewElement control) {
    return is(control, "input") && !submits(control) && isShown(control) && !isDisabled(control);
  }

  private static Stream<ViewElement> controlsOf(View view, ViewElement form) {
    return view.root()
        .descendants()
        .filter(each -> CONTROLS.contains(each.tag()))
        .filter(each -> formOf(view, each).equals(Optional.of(form)));
  }

  private static Optional<ViewElement> formOf(View view, ViewElement control) {
    Optional<String> id = control.attribute("form");
    Stream<ViewElement> candidates =
        id.isEmpty()
            ? lineage(control)
            : view.root().descendants().filter(each -> each.attribute("id").equals(id));
    return candidates.filter(each -> is(each, "form")).findFirst();
  }

  /** A template without a form is submitted by a button that says so, or that has no other use. */
  private static boolean submitsWithoutForm(View view, ViewElement target) {
    ViewElement button = lineage(target).filter(EventGuard::submits).findFirst().orElse(null);
    if (button == null || lineage(button).anyMatch(each -> is(each, "form"))) {
      return false;
    }
    boolean meant =
        typeOf(button).equals("submit")
            ? !has(button, "fw-save-draft") && !has(button, "data-fw-save-draft")
            : lineage(button).noneMatch(each -> each.events().contains("click"));
    return meant && view.root().descendants().noneMatch(each -> is(each, "form"));
  }

  private static boolean submits(ViewElement element) {
    return is(element, "button")
        ? !Set.of("button", "reset").contains(typeOf(element))
        : is(element, "input") && Set.of("submit", "image").contains(typeOf(element));
  }

  private static Stream<ViewElement> lineage(ViewElement element) {
    return Stream.iterate(element, Objects::nonNull, EventGuard::parentOf);
  }

  private static @Nullable ViewElement parentOf(ViewElement element) {
    return element.parent().orElse(null);
  }

  private static String typeOf(ViewElement element) {
    return element.attribute("type").orElse("").toLowerCase(Locale.ROOT);
  }

  private static boolean is(ViewElement element, String tag) {
    return element.tag().equals(tag);
  }

  private static boolean has(ViewElement element, String attribute) {
    return element.attribute(attribute).isPresent();
  }
}
