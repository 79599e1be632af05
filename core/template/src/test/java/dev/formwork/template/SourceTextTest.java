package dev.formwork.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
      {"UTF-32LE", MARK + TEXT},
      {"UTF-32BE", TEXT},
      {"UTF-8", MARK + MARK + TEXT.replace("\n", "\r\r\n") + (char) 0x1A},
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

  @DataProvider
  Object[][] lessPlainFiles() {
    return new Object[][] {
      {"UTF-16LE", "名前 <input ng-model='a.b'>"},
      {"windows-1251", "<meta charset='windows-1251'><p>Ваше полное имя</p>"},
      {"windows-1252", "<meta charset='utf-8'><p>„Gruß“, äöüß</p>"},
    };
  }

  @Test(dataProvider = "lessPlainFiles")
  public void looksPastTheFirstBytesForTheEncoding(String encoding, String text) {
    assertThat(SourceText.decode(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
  }

  @DataProvider
  Object[][] garbledFiles() {
    return new Object[][] {
      {
        "<p>Ваше полное имя</p>".getBytes(Charset.forName("windows-1251")),
        "it is neither UTF-8 nor Western text in Windows-1252"
      },
      {
        "<p>请输入您的姓名</p>".getBytes(Charset.forName("GBK")),
        "it is neither UTF-8 nor Western text in Windows-1252"
      },
      {new byte[] {(byte) 0xC3, (byte) 0xA9, '\n', (byte) 0xE9, '!'}, "line 2 is not valid UTF-8"},
      {new byte[] {(byte) 0xFF, (byte) 0xFE, 'a', 0, 'b'}, "line 1 is not valid UTF-16LE"},
      {new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8}, "it is not a text file: it holds zero bytes"},
    };
  }

  @Test(dataProvider = "garbledFiles")
  public void namesTheCauseRatherThanGarbleAFile(byte[] bytes, String cause) {
    assertThatThrownBy(() -> SourceText.decode(bytes)).hasMessage(cause + "; save it as UTF-8");
  }
}
