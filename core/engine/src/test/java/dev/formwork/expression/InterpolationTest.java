package dev.formwork.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.formwork.value.Undefined;
import org.testng.annotations.Test;

public class InterpolationTest {
  private final PlainEnvironment environment =
      new PlainEnvironment("{'n': 1.5, 'o': {'a': [1]}, 'none': null}");

  @Test
  public void showsNothingForNullAndJsonForData() {
    assertThat(Interpolation.parse("{{n}}|{{ o }}|{{none}}{{missing}}{{}}|").evaluate(environment))
        .isEqualTo("1.5|{\"a\":[1]}||");
  }

  @Test
  public void unclosedAndEscapedBracesAreText() {
    Interpolation text = Interpolation.parse("\\{\\{n\\}\\} {{n}} {{n");
    assertThat(text.literals()).containsExactly("{{n}} ", " {{n");
    assertThat(text.offsets()).containsExactly(12);
  }

  @Test
  public void allOrNothingWaitsForUndefinedButNotForNull() {
    assertThat(Interpolation.parse("/{{missing}}").evaluateAllOrNothing(environment))
        .isSameAs(Undefined.VALUE);
    assertThat(Interpolation.parse("/{{none}}").evaluateAllOrNothing(environment)).isEqualTo("/");
  }

  @Test
  public void aFaultIsPlacedInTheWholeText() {
    assertThatExceptionOfType(ExpressionException.class)
        .isThrownBy(() -> Interpolation.parse("{{a}} and {{ b c }}"))
        .withMessage("unexpected \"c\" in [b c]")
        .matches(fault -> fault.offset() == 15);
  }
}
