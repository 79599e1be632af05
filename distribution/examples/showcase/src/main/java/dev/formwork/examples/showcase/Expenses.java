package dev.formwork.examples.showcase;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The total of {@code expenses.html}. The rule {@code money} keeps amounts exact. */
public final class Expenses {
  /** The part of a row that matters here. An amount that is empty or invalid is null. */
  public record Item(@Nullable BigDecimal amount) {}

  /** Adds up the amounts that have been filled in. */
  public BigDecimal total(List<Item> items) {
    return items.stream()
        .map(Item::amount)
        .filter(Objects::nonNull)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
