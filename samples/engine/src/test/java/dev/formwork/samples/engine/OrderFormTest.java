package dev.formwork.samples.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.samples.engine.OrderForm.Order;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.Test;

public class OrderFormTest {
  private static final BigDecimal PRICE = new BigDecimal("4.50");

  @Test
  public void givesAnOrderOnlyWhileEveryRuleHolds() {
    try (var form = new OrderForm(PRICE, total -> {})) {
      form.enterArticle("bolts");
      form.enterQuantity(21);
      assertThat(form.errors()).containsExactlyInAnyOrder("articleNumber", "inStock");
      assertThat(form.order()).isEmpty();

      form.enterArticle("B-204");
      form.enterQuantity(20);
      assertThat(form.order()).contains(new Order("B-204", 20));
    }
  }

  @Test
  public void theTotalFollowsTheQuantityAlone() {
    List<String> totals = new ArrayList<>();
    try (var form = new OrderForm(PRICE, total -> totals.add(total.toString()))) {
      form.enterQuantity(3);
      form.enterArticle("B-204");
      form.enterQuantity(21); // An invalid value does not reach the model.
    }

    assertThat(totals).containsExactly("4.50", "13.50", "0.00");
  }
}
