package dev.formwork.container;

import com.google.inject.AbstractModule;
import dev.formwork.bean.BeanRules;
import dev.formwork.expression.Filter;
import dev.formwork.form.ModelController;
import dev.formwork.message.Messages;
import dev.formwork.rule.FieldPlugin;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The code of a bundle that describes a form by a class. It runs inside the container under test.
 */
public final class Payments extends AbstractModule {
  record Payment(
      @NotBlank(message = "{payee.missing}") String payee,
      @DecimalMin("0.5") BigDecimal amount,
      List<Share> shares) {}

  record Share(@Min(1) int percent) {}

  @Override
  protected void configure() {
    bind(FieldPlugin.class).toInstance(BeanRules.forForm("pay", "payment", Payment.class));
  }

  /** A second bundle, which stays when the first is removed, lets the page show messages. */
  public static final class Complaints extends AbstractModule {
    @Override
    protected void configure() {
      bind(Filter.class).toInstance(Filter.of("complaints", (field, none) -> complaints(field)));
    }

    private static Object complaints(Object value) {
      return value instanceof ModelController field
          ? field.violations().stream()
              .map(each -> Messages.describe(field, each, "It"))
              .collect(Collectors.joining())
          : "";
    }
  }
}
