package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.module.Settings;
import java.time.Duration;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** How much open forms may take. The answers can change, so ask at each use. */
public final class Limits {
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final int HEAP_PER_FORM = 128 << 10;
  private static final int HEAP_PER_CHARACTER = 24;

  private final TextBudget text = new TextBudget(HEAP / HEAP_PER_CHARACTER);
  private final IntSupplier openForms;
  private final Supplier<Duration> idleTime;
  private final Supplier<Duration> ruleTime;

  /** Limits that never change. */
  public Limits(int openForms, Duration idleTime, Duration ruleTime) {
    this(() -> openForms, () -> idleTime, () -> ruleTime);
  }

  private Limits(IntSupplier openForms, Supplier<Duration> idleTime, Supplier<Duration> ruleTime) {
    this.openForms = openForms;
    this.idleTime = idleTime;
    this.ruleTime = ruleTime;
  }

  /** The limits that the settings name, with defaults for the rest. */
  public static Limits of(Settings settings) {
    IntSupplier idle = positive(settings, "formwork.forms.idle-minutes", 30);
    IntSupplier wait = positive(settings, "formwork.submit.wait-seconds", 30);
    return new Limits(
        positive(settings, "formwork.forms.max-open", (int) Math.min(10_000, HEAP / HEAP_PER_FORM)),
        () -> Duration.ofMinutes(idle.getAsInt()),
        () -> Duration.ofSeconds(wait.getAsInt()));
  }

  /** How many may be open at once. */
  public int openForms() {
    return openForms.getAsInt();
  }

  /** How long one stays open with nothing attached. */
  public Duration idleTime() {
    return idleTime.get();
  }

  /** How long a submit waits for pending rules, and for each handler. */
  public Duration ruleTime() {
    return ruleTime.get();
  }

  /** A new form's part of the room for long texts. */
  TextBudget.Share newTextShare() {
    return text.new Share();
  }

  private static IntSupplier positive(Settings settings, String key, int fallback) {
    return settings.watchInt(key, fallback, 1, Integer.MAX_VALUE);
  }
}
