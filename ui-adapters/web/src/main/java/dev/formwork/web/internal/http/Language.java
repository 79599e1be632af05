package dev.formwork.web.internal.http;

import dev.formwork.message.Messages;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Scope;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A visitor's language, as the providers of one moment speak it. Do not keep one. */
public record Language(Plugins plugins, Locale locale) {
  /** For pages that belong to no form. */
  public static final Language ENGLISH = new Language(Plugins.none(), Locale.ENGLISH);

  private static final int MOST_WANTED = 16;
  private static final Set<String> RIGHT_TO_LEFT =
      Set.of("ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi");

  /** The language of an open form. Call this on its queue. */
  public static Language of(Scope scope) {
    return new Language(scope.plugins(), scope.locale());
  }

  /**
   * The first of the wanted locales whose language there are messages in. If there is none, the
   * first still sets how numbers and dates are written.
   */
  public static Locale negotiate(Plugins plugins, List<Locale> wanted) {
    List<Locale> named =
        wanted.stream().filter(each -> !each.getLanguage().isEmpty()).limit(MOST_WANTED).toList();
    return named.stream()
        .filter(each -> isSpoken(plugins, each))
        .findFirst()
        .orElse(named.isEmpty() ? Locale.US : named.get(0));
  }

  /** The default messages are English. */
  private static boolean isSpoken(Plugins plugins, Locale locale) {
    return locale.getLanguage().equals("en") || Messages.isTranslated(plugins, "required", locale);
  }

  /** The words for a phrase. */
  public String say(Phrase phrase) {
    return Messages.find(plugins, "formwork." + phrase.id(), locale).orElse(phrase.lastResort());
  }

  /** A page that has to fall back on English must not claim another language, or be mirrored. */
  String htmlAttributes() {
    Locale spoken = Messages.isTranslated(plugins, "required", locale) ? locale : Locale.ENGLISH;
    return "lang=\"%s\" dir=\"%s\""
        .formatted(
            spoken.toLanguageTag(), RIGHT_TO_LEFT.contains(spoken.getLanguage()) ? "rtl" : "ltr");
  }
}
