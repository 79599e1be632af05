package dev.formwork.samples.container;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/**
 * {@code <input ng-model="number" container-number>} asks for an ISO 6346 number, such as
 * CSQU3054383: four capitals, six digits and a check digit.
 */
@Component(service = Rule.class)
public final class ContainerNumberRule implements Rule {
  private static final Pattern SHAPE = Pattern.compile("[A-Z]{3}[UJZ][0-9]{7}");

  /** A character's value is its place here. The letters leave out the multiples of 11. */
  private static final String VALUES = "0123456789A.BCDEFGHIJK.LMNOPQRSTU.VWXYZ";

  @Override
  public String name() {
    return "container-number";
  }

  @Override
  public Verdict check(Input input) {
    String number = input.text();
    if (!SHAPE.matcher(number).matches()) {
      return Verdict.invalid();
    }
    int sum = 0;
    for (int i = 0; i < 10; i++) {
      sum += VALUES.indexOf(number.charAt(i)) << i;
    }
    return Verdict.of(sum % 11 % 10 == number.charAt(10) - '0').variant("mistyped");
  }
}
