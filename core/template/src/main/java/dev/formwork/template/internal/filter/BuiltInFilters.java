package dev.formwork.template.internal.filter;

import dev.formwork.expression.Filter;
import java.util.List;

/** The filters that every template can use. */
public final class BuiltInFilters {
  private BuiltInFilters() {}

  /** Returns one of each. */
  public static List<Filter> all() {
    return List.of(
        new CurrencyFilter(),
        new DateFilter(),
        new FilterFilter(),
        new JsonFilter(),
        new LimitToFilter(),
        new LowercaseFilter(),
        new NumberFilter(),
        new OrderByFilter(),
        new TranslateFilter(),
        new UppercaseFilter());
  }
}
