package dev.formwork.view;

import java.util.List;
import java.util.Map;

/**
 * Something that a user did to an element. Events hold ids and plain values, never expressions.
 *
 * <p>The {@code details} of an event are strings, numbers and booleans under their DOM names, such
 * as {@code shiftKey} or {@code clientX}. Expressions read them from {@code $event}.
 *
 * <p>A later release may add kinds of event.
 */
public sealed interface ViewEvent {
  /** Returns the id of the element that it happened to. */
  int target();

  /** Says whether the user changed what a control holds: by typing, checking or choosing. */
  default boolean isEdit() {
    return this instanceof Typed || this instanceof Checked || this instanceof Chosen;
  }

  /**
   * The whole text of a field was replaced.
   *
   * @param target the {@code input} or {@code textarea}
   * @param text the text, in HTML's value syntax ({@code 2024-02-29}) where the field has one
   * @param badInput whether the UI knows that the field holds something that is not a value of its
   *     type; a browser then hides that text and reports it as empty
   */
  record Typed(int target, String text, boolean badInput) implements ViewEvent {
    /** Makes the event for text that the view should judge by itself. */
    public Typed(int target, String text) {
      this(target, text, false);
    }
  }

  /**
   * A click, with all that a browser makes of one: it bubbles, toggles a check box, picks a radio
   * button, activates a label's control and submits from a submit button.
   *
   * @param target the element
   * @param details more about the click
   */
  record Clicked(int target, Map<String, Object> details) implements ViewEvent {
    /** Copies the details. */
    public Clicked {
      details = Map.copyOf(details);
    }

    /** Makes a click without details. */
    public Clicked(int target) {
      this(target, Map.of());
    }
  }

  /**
   * A check box or radio button was given a state. This is a click if the state differs from the
   * view's and nothing otherwise, so it is safe to send twice.
   *
   * @param target the {@code input}
   * @param checked whether it is on now
   */
  record Checked(int target, boolean checked) implements ViewEvent {}

  /**
   * Options were chosen.
   *
   * @param target the {@code select}
   * @param options the ids of all the options that are chosen now
   */
  record Chosen(int target, List<Integer> options) implements ViewEvent {
    /** Copies the options. */
    public Chosen {
      options = List.copyOf(options);
    }
  }

  /**
   * An element got the keyboard focus.
   *
   * @param target the element
   */
  record Focused(int target) implements ViewEvent {}

  /**
   * An element lost the keyboard focus.
   *
   * @param target the element
   */
  record Blurred(int target) implements ViewEvent {}

  /**
   * A whole keystroke: {@code keydown}, {@code keypress} and {@code keyup}. It types nothing. A UI
   * that sees the three apart sends each as {@link Other}.
   *
   * @param target the element that has the focus
   * @param key the key's DOM name, such as {@code Enter} or {@code a}
   * @param keyCode its number, which expressions read as {@code keyCode} and {@code which}
   */
  record Key(int target, String key, int keyCode) implements ViewEvent {}

  /**
   * A form was submitted.
   *
   * @param target the {@code form}
   */
  record Submitted(int target) implements ViewEvent {}

  /**
   * A form was reset.
   *
   * @param target the {@code form}
   */
  record Reset(int target) implements ViewEvent {}

  /**
   * Any DOM event, delivered to its listeners with no default action.
   *
   * @param target the element
   * @param type the event's DOM name, such as {@code dblclick}
   * @param details more about it
   */
  record Other(int target, String type, Map<String, Object> details) implements ViewEvent {
    /** Copies the details. */
    public Other {
      details = Map.copyOf(details);
    }
  }
}
