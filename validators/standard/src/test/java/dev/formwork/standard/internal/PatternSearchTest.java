package dev.formwork.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.value.ModelPattern;
import java.util.List;
import java.util.Random;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class PatternSearchTest {
  private static final List<String> ATOMS =
      List.of(
          ("a a A b k s 1 - . \\. \\d \\D \\w \\W \\s \\S \\n \\x41 \\cJ \\0 é 😀 [Aa] [a-c] [^a] [Z-a]"
                  + " [^\\S] [\\s\\d] [^\\W1] [\\w-] [] [^] [\\b] [[] [😀] [\\u0080-\\uffff]")
              .split(" "));
  private static final List<String> ASSERTIONS = List.of("^", "$", "\\b", "\\B");
  private static final List<String> QUANTIFIERS =
      List.of("", "", "", "", "*", "+", "?", "*?", "{2}", "{0,2}", "{1,}", "{0}");
  private static final List<String> FLAGS =
      List.of("", "", "", "i", "i", "s", "u", "y", "m", "gis");
  private static final List<String> CHARACTERS =
      List.of(
          "a|a|a|A|b|B|k|\u212a|\u017f|1|-|_|.|[| |\n|\r|\u00a0|\u2028|\u0085|é|É|😀".split("\\|"));

  @Test
  public void bothEnginesGiveTheSameAnswers() {
    int seeds = Integer.getInteger("seeds", 2000);
    int linear = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed);
      ModelPattern pattern = ModelPattern.compile(choice(random, 2), pick(FLAGS, random));
      PatternSearch search = new PatternSearch(pattern);
      linear += search.isLinear() ? 1 : 0;
      for (int round = 0; round < 20; round++) {
        String text = text(random);
        assertThat(search.test(text))
            .as("%s on \"%s\"", pattern, text)
            .isEqualTo(pattern.test(text));
      }
    }
    assertThat(linear).isGreaterThan(seeds * 3 / 4);
  }

  @Test
  public void whiteSpaceIsJavaScriptsInEveryPlace() {
    PatternSearch space = new PatternSearch(ModelPattern.compile("\\s", ""));
    PatternSearch other = new PatternSearch(ModelPattern.compile("[\\S]", ""));
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      boolean expected = (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.isSpaceChar(c);
      String text = Character.toString(c);
      assertThat(List.of(space.test(text), !other.test(text))).containsOnly(expected);
    }
  }

  @DataProvider
  public Object[][] beyondRe2() {
    return new Object[][] {
      {"a(?!b)", "", "ac", "ab"},
      {"(?<=a)b", "", "ab", "cb"},
      {"(?<x>.)\\k<x>", "", "aa", "ab"},
      {"^b", "m", "a\rb", "ab"},
      {"é", "i", "É", "e"},
      {"\\p{Lu}", "u", "É", "é"},
      {"^a{1001}$", "", "a".repeat(1001), "a".repeat(1000)},
    };
  }

  @Test(dataProvider = "beyondRe2")
  public void backtracksWhereItMust(String source, String flags, String hit, String miss) {
    PatternSearch search = new PatternSearch(ModelPattern.compile(source, flags));

    assertThat(search.isLinear()).isFalse();
    assertThat(search.test(hit)).isTrue();
    assertThat(search.test(miss)).isFalse();
  }

  private static String choice(Random random, int depth) {
    StringBuilder source = new StringBuilder();
    for (int terms = 1 + random.nextInt(4); terms > 0; terms--) {
      source.append(
          switch (random.nextInt(depth > 0 ? 9 : 7)) {
            case 0 -> pick(ASSERTIONS, random);
            case 1 -> "|";
            case 7, 8 -> "(" + choice(random, depth - 1) + ")" + pick(QUANTIFIERS, random);
            default -> pick(ATOMS, random) + pick(QUANTIFIERS, random);
          });
    }
    return random.nextInt(4) == 0 ? "^(?:" + source + ")$" : source.toString();
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int length = random.nextInt(5); length > 0; length--) {
      text.append(pick(CHARACTERS, random));
    }
    return text.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
