package dev.formwork.samples.engine;

import java.math.BigDecimal;

/** Fills in the form, first wrongly and then well. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    try (var form =
        new OrderForm(new BigDecimal("4.50"), total -> System.out.println("total " + total))) {
      form.enterArticle("bolts");
      System.out.println("broken " + form.errors());

      form.enterArticle("B-204");
      form.enterQuantity(3);
      System.out.println(form.order().orElseThrow());
    }
  }
}
