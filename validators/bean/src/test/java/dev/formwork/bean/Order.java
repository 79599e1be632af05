package dev.formwork.bean;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** Plain data with constraints of most kinds. */
public record Order(
    @NotBlank @Size(min = 2, message = "${validatedValue} is too short") String name,
    @DecimalMin("0.5") BigDecimal total,
    @Past LocalDate placed,
    @AssertTrue boolean agreed,
    @Echoed String code,
    String note,
    @Valid Line first,
    List<@Valid Line> lines) {
  public record Line(@Min(1) int count) {}

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = Echo.class)
  public @interface Echoed {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  /** Carelessly makes its message of what was typed. */
  public static final class Echo implements ConstraintValidator<Echoed, String> {
    @Override
    public boolean isValid(String value, ConstraintValidatorContext context) {
      context.disableDefaultConstraintViolation();
      context.buildConstraintViolationWithTemplate("no " + value).addConstraintViolation();
      return value == null;
    }
  }
}
