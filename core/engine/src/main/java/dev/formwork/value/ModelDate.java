package dev.formwork.value;

import dev.formwork.annotation.Internal;
import dev.formwork.internal.tracking.Source;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript date: a count of milliseconds since 1970, or NaN for an invalid date. It can be
 * changed in place, as by {@code when.setDate(1)}, and watchers that read it then run again. It has
 * no time zone; expressions use their form's.
 */
public final class ModelDate {
  private static final double FARTHEST = 8.64e15;

  private final Source source = new Source();
  private double time;
  private @Nullable Object origin;

  /** Makes the date that is {@code time} milliseconds after the start of 1970, UTC. */
  public ModelDate(double time) {
    this.time = clip(time);
  }

  /** Makes a date that stands for a Java value, and is the same as any other that does. */
  ModelDate(Instant instant, Object origin) {
    this(millis(instant));
    this.origin = origin;
  }

  /** Returns the date of an instant. */
  public static ModelDate of(Instant instant) {
    return new ModelDate(millis(instant));
  }

  /** Reads ISO 8601, taking UTC where no offset is given; other text gives an invalid date. */
  public static ModelDate parse(String text) {
    return new ModelDate(DateText.parse(text, ZoneOffset.UTC));
  }

  /**
   * Reads a time zone as templates write it: {@code UTC}, {@code +0530}, {@code -08:00}, or a
   * continental US abbreviation such as {@code EST}.
   *
   * @return its minutes east of UTC, or nothing for any other text
   */
  @Internal
  public static OptionalInt offsetMinutes(String timezone) {
    return DateText.offsetMinutes(timezone);
  }

  /** Returns the milliseconds since the start of 1970, UTC, or NaN. */
  public double time() {
    source.read();
    return time;
  }

  /** Moves this date. */
  public void setTime(double newTime) {
    double clipped = clip(newTime);
    if (Double.compare(clipped, time) != 0) {
      time = clipped;
      origin = null;
      source.changed();
    }
  }

  /** Says whether this date stands for a moment at all. */
  public boolean isValid() {
    return !Double.isNaN(time());
  }

  /** Returns the moment, or fails if the date is invalid. */
  public Instant toInstant() {
    if (!isValid()) {
      throw Failures.of("the date is invalid");
    }
    return Instant.ofEpochMilli((long) time);
  }

  /** Returns what calendars and clocks show in {@code zone}, or fails if the date is invalid. */
  public ZonedDateTime atZone(ZoneId zone) {
    return toInstant().atZone(zone);
  }

  /** Returns text like {@code 2024-02-29T13:45:30.250Z}, or fails if the date is invalid. */
  public String toIsoString() {
    return DateText.iso(atZone(ZoneOffset.UTC));
  }

  @Override
  public String toString() {
    return isValid() ? toIsoString() : DateText.INVALID;
  }

  /** Returns the Java value that this date was made from, unless it has been moved since. */
  @Nullable Object origin() {
    source.read();
    return origin;
  }

  private static double millis(Instant instant) {
    return instant.getEpochSecond() * 1000.0 + Math.floorDiv(instant.getNano(), 1_000_000);
  }

  private static double clip(double time) {
    return Math.abs(time) <= FARTHEST ? (double) (long) time : Double.NaN;
  }
}
