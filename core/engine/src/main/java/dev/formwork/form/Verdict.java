package dev.formwork.form;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A rule's answer about one value, with what its message needs:
 *
 * <pre>{@code
 * return text.length() <= limit ? Verdict.valid() : Verdict.invalid().with("limit", limit);
 * }</pre>
 */
public final class Verdict {
  /** The kinds of answer. */
  public enum Outcome {
    /** The value is fine. */
    VALID,
    /** The value is doubtful. The user is told, and may submit it. */
    WARNING,
    /** The value is wrong. It stays out of the model, and the form cannot be submitted. */
    INVALID,
    /** The rule could not tell. The value is kept, and the form cannot be submitted. */
    UNCHECKED
  }

  private static final Verdict VALID = plain(Outcome.VALID);
  private static final Verdict WARNING = plain(Outcome.WARNING);
  private static final Verdict INVALID = plain(Outcome.INVALID);
  private static final Verdict UNCHECKED = plain(Outcome.UNCHECKED);

  private final Outcome outcome;
  private final Map<String, Object> arguments;
  private final @Nullable String variant;
  private final @Nullable String message;
  private final boolean keepsValue;

  private Verdict(
      Outcome outcome,
      Map<String, Object> arguments,
      @Nullable String variant,
      @Nullable String message,
      boolean keepsValue) {
    this.outcome = outcome;
    this.arguments = arguments;
    this.variant = variant;
    this.message = message;
    this.keepsValue = keepsValue;
  }

  /** Returns {@link #valid()} or {@link #invalid()}. */
  public static Verdict of(boolean valid) {
    return valid ? VALID : INVALID;
  }

  /** See {@link Outcome#VALID}. */
  public static Verdict valid() {
    return VALID;
  }

  /** See {@link Outcome#WARNING}. */
  public static Verdict warning() {
    return WARNING;
  }

  /** See {@link Outcome#INVALID}. */
  public static Verdict invalid() {
    return INVALID;
  }

  /** See {@link Outcome#UNCHECKED}. A rule that throws or times out gives this answer too. */
  public static Verdict unchecked() {
    return UNCHECKED;
  }

  /** Adds a value that messages can show as <code>{name}</code>. */
  public Verdict with(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(arguments);
    more.put(name, value);
    return new Verdict(outcome, Collections.unmodifiableMap(more), variant, message, keepsValue);
  }

  /** Asks for the message {@code rule.variant}, where there is one, rather than {@code rule}. */
  public Verdict variant(String name) {
    return new Verdict(outcome, arguments, name, message, keepsValue);
  }

  /** Gives the text to show when no provider has a message for the rule. It is shown as it is. */
  public Verdict saying(String text) {
    return new Verdict(outcome, arguments, variant, text, keepsValue);
  }

  /**
   * Lets the value into the model even if it is invalid. It is for rules that relate fields: if two
   * such fields cleared each other's value, neither could become valid again.
   */
  public Verdict keepingValue() {
    return new Verdict(outcome, arguments, variant, message, true);
  }

  boolean admitsValue() {
    return keepsValue || outcome != Outcome.INVALID;
  }

  /** Returns the kind of answer. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the values added by {@link #with}. */
  public Map<String, Object> arguments() {
    return arguments;
  }

  /** Returns the name given to {@link #variant(String)}, if any. */
  public @Nullable String variant() {
    return variant;
  }

  /** Returns the text given to {@link #saying}, if any. */
  public @Nullable String message() {
    return message;
  }

  @Override
  public String toString() {
    return arguments.isEmpty() ? outcome.name() : outcome + " " + arguments;
  }

  private static Verdict plain(Outcome outcome) {
    return new Verdict(outcome, Map.of(), null, null, false);
  }
}
