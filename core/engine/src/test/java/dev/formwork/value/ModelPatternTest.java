package dev.formwork.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.problem.FormworkException;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ModelPatternTest {
  @DataProvider
  Object[][] dialect() {
    return new Object[][] {
      {"^a$", "", "a\n", false},
      {"^b$", "m", "a\nb\nc", true},
      {"a.b", "", "a\205b", true},
      {"a.b", "s", "a\nb", true},
      {"^\\s$", "", "\240", true},
      {"a\\b", "", "aé", true},
      {"^[^]$", "", "\n", true},
      {"[]", "", "a", false},
      {"^a{,2}$", "", "a{,2}", true},
      {"^[[a&&b]+$", "", "[&a", true},
      {"^[\\d-x]+$", "", "1-x", true},
      {"^(a)?\\1b$", "", "b", true},
      {"^(?<first_name>a|b)\\k<first_name>$", "", "ab", false},
      {"^\\Q\\h$", "", "Qh", true},
      {"^.{2}$", "", "😀", true},
      {"^.$", "u", "😀", true},
      {"[\\ue000-\\uffff]", "", "😀", false},
      {"^\\p{L}+$", "u", "Żółć", true},
      {"^[a-z]$", "i", "ı", false},
      {"^é$", "i", "É", true},
      {"b", "y", "ab", false},
    };
  }

  @Test(dataProvider = "dialect")
  public void meansWhatJavaScriptMeans(String source, String flags, String text, boolean matches) {
    assertThat(ModelPattern.compile(source, flags).test(text)).isEqualTo(matches);
  }

  @DataProvider
  Object[] malformed() {
    return new Object[] {"(", "a)", "[a", "[b-a]", "*", "a++", "(?i)a", "(?>a)", "a{2,1}", "\\"};
  }

  @Test(dataProvider = "malformed")
  public void refusesWhatJavaScriptRefuses(String source) {
    assertThatExceptionOfType(FormworkException.class)
        .isThrownBy(() -> ModelPattern.compile(source, ""))
        .withMessageStartingWith("/" + source + "/ is not a valid pattern: ");
  }

  @Test
  public void refusesUnknownFlags() {
    assertThatThrownBy(() -> ModelPattern.compile("a", "x")).hasMessageContaining("flag");
  }

  @DataProvider
  Object[][] endless() {
    return new Object[][] {
      {"^(.*a){30}$", "a".repeat(60) + "!"},
      {"(?:|)".repeat(60) + "^^a?(?:b|c*d)", ""},
    };
  }

  @Test(dataProvider = "endless")
  public void neverBacktracksWithoutEnd(String source, String text) {
    ModelPattern pattern = ModelPattern.compile(source + "|^x?(?!)", "");
    assertThatThrownBy(() -> pattern.test(text)).hasMessageContaining("too many steps");
  }

  @Test
  public void matchesATextTooLongForAnOrdinaryStack() {
    assertThat(ModelPattern.compile("^(\\w|\\s)*$", "").test("word ".repeat(5000))).isTrue();
  }

  @Test
  public void givesUpOnATextTooLongForAnyStack() {
    ModelPattern pattern = ModelPattern.compile("^(\\w|\\s)*$", "");
    assertThatExceptionOfType(FormworkException.class)
        .isThrownBy(() -> pattern.test("word ".repeat(1_000_000)));
  }
}
