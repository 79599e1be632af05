package dev.formwork.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.internal.text.PropertiesText.Entry;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class PropertiesTextTest {
  @DataProvider
  Object[] spellings() {
    return new Object[] {
      "zone=a b", "zone_= a b", "_zone =_a b_", "zone_a b", "zone : a \\\n  b ", "zone=a\\ b"
    };
  }

  @Test(dataProvider = "spellings")
  public void noBreakSpacesAroundKeyAndValueAreSpaces(String line) {
    var file = PropertiesText.parse("f", ("_# note\n" + line).replace('_', (char) 0xA0));

    assertThat(file.entries()).containsExactly(new Entry("f:2", "zone", "a b"));
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  public void noBreakSpacesWithinAValueOrEscapedStay() {
    String space = Character.toString(0xA0);

    assertThat(PropertiesText.parse("f", "a=5" + space + "%\\u00a0").entries())
        .containsExactly(new Entry("f:1", "a", "5" + space + "%" + space));
  }

  @Test
  public void whatWasHardlyMeantIsPointedOutWithoutItsValue() {
    String text =
        """
        a = "secret"
        b = se\\cret
        c = C:\\temp
        d = "one" or "two"\\nC:\\\\dir
        d = again
        """;

    assertThat(PropertiesText.parse("f", text).warnings())
        .containsExactly(
            "f:1: a is in quotes, which become part of its value",
            "f:2: b loses a backslash; write a backslash itself as \\\\",
            "f:3: c loses a backslash; write a backslash itself as \\\\",
            "f:5: d is given again");
  }
}
