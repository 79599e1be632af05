package dev.formwork.examples.showcase;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sums of {@code order.html}. The model's objects arrive as the types that are asked for. */
public final class Order {
  /** A row. A field that is empty or invalid is null. */
  public record Line(@Nullable String product, @Nullable BigDecimal quantity) {}

  /** What a row costs; nothing until it is filled in. */
  public BigDecimal amount(Line line, Map<String, BigDecimal> prices) {
    BigDecimal price = line.product() == null ? null : prices.get(line.product());
    BigDecimal quantity = line.quantity();
    return price == null || quantity == null ? BigDecimal.ZERO : price.multiply(quantity);
  }

  /** What all rows cost. */
  public BigDecimal total(List<Line> lines, Map<String, BigDecimal> prices) {
    return lines.stream()
        .map(line -> amount(line, prices))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
