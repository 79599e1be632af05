package dev.formwork.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class SourceTextTest {
  private static final String TEXT = "<p>Zoë pays 5 € for “tea”</p>\n<br>\n";
  private static final String MARK = Character.toString(0xFEFF);

  @DataProvider
  Object[][] savedFiles() {
    return new Object[][] {
      {"UTF-8", TEXT},
      {"UTF-8", MARK + TEXT},
      {"UTF-8", TEXT.replace("\n", "\r\n")},
      {"UTF-8", TEXT.replace("\n", "\r")},
      {"UTF-16LE", TEXT},
      {"UTF-16BE", TEXT},
      {"UTF-16LE", MARK + TEXT.replace("\n", "\r\n")},
      {"UTF-16BE", MARK + TEXT},
      {"windows-1252", TEXT},
    };
  }

  @Test(dataProvider = "savedFiles")
  public void readsTheSameTextHoweverItWasSaved(String encoding, String saved) {
    assertThat(SourceText.decode(saved.getBytes(Charset.forName(encoding)))).isEqualTo(TEXT);
  }

  @Test
  public void readsFilesShorterThanAnyMark() {
    assertThat(SourceText.decode(new byte[0])).isEmpty();
    assertThat(SourceText.decode(new byte[] {(byte) 0xEF})).isEqualTo("ï");
    assertThat(SourceText.decode(MARK.getBytes(UTF_8))).isEmpty();
  }
}
