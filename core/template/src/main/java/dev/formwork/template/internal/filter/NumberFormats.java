package dev.formwork.template.internal.filter;

import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Hands out number formats of one kind. Copying one takes a fraction of the time to make one. */
final class NumberFormats {
  /** Users choose their locales, so there could be any number. */
  private static final int MOST_LOCALES = 200;

  private final Map<Locale, NumberFormat> originals = new ConcurrentHashMap<>();
  private final Function<Locale, NumberFormat> maker;

  NumberFormats(Function<Locale, NumberFormat> maker) {
    this.maker = maker;
  }

  /** Returns a format that the caller is free to change. */
  NumberFormat copyFor(Locale locale) {
    if (originals.size() > MOST_LOCALES) {
      originals.clear();
    }
    return (NumberFormat) originals.computeIfAbsent(locale, maker).clone();
  }
}
