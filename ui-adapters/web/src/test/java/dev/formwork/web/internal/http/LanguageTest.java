package dev.formwork.web.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.messages.StandardMessages;
import dev.formwork.plugin.Plugins;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class LanguageTest {
  @DataProvider
  public Object[][] visitors() {
    return new Object[][] {
      {"de-CH", "lang=\"de-CH\" dir=\"ltr\"", "Erneut öffnen"},
      {"ar-EG", "lang=\"ar-EG\" dir=\"rtl\"", "افتحه من جديد"},
      {"he", "lang=\"en\" dir=\"ltr\"", "Open it again"},
    };
  }

  @Test(dataProvider = "visitors")
  public void pageClaimsOnlyALanguageThatItSpeaks(String tag, String attributes, String reopen) {
    var language =
        new Language(Plugins.of(StandardMessages.provider()), Locale.forLanguageTag(tag));
    assertThat(language.htmlAttributes()).isEqualTo(attributes);
    assertThat(language.say(Phrase.REOPEN)).isEqualTo(reopen);
  }

  @Test
  public void everyPhraseIsAStandardMessage() {
    for (Phrase phrase : Phrase.values()) {
      assertThat(StandardMessages.provider().find("formwork." + phrase.id(), Locale.ROOT))
          .contains(phrase.lastResort());
    }
  }

  @DataProvider
  Object[][] wishes() {
    return new Object[][] {
      {"rm-CH de-CH en", "de-CH"},
      {"rm en-GB de", "en-GB"},
      {"rm-CH is", "rm-CH"},
      {"und", "en-US"},
    };
  }

  @Test(dataProvider = "wishes")
  public void theFirstLanguageWithMessagesIsChosen(String wanted, String chosen) {
    List<Locale> locales = Stream.of(wanted.split(" ")).map(Locale::forLanguageTag).toList();

    assertThat(Language.negotiate(Plugins.of(StandardMessages.provider()), locales))
        .isEqualTo(Locale.forLanguageTag(chosen));
  }
}
