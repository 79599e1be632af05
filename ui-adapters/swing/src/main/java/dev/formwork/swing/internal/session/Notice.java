package dev.formwork.swing.internal.session;

import dev.formwork.message.Messages;
import dev.formwork.plugin.Plugins;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.swing.internal.layout.Theme;
import java.util.List;
import java.util.Locale;

/**
 * What the panel has to say about the form as a whole, in the user's language.
 *
 * @param detail a second line, or nothing
 */
record Notice(Kind kind, String headline, String detail, List<FieldError> reasons) {
  enum Kind {
    ACCEPTED(Theme.Tone.SUCCESS),
    DRAFT(Theme.Tone.LINK),
    REFUSED(Theme.Tone.ERROR),
    UNCHECKED(Theme.Tone.WARNING),
    FAILED(Theme.Tone.ERROR),
    CLOSED(Theme.Tone.WARNING);

    final Theme.Tone tone;

    Kind(Theme.Tone tone) {
      this.tone = tone;
    }
  }

  static Notice of(Kind kind, String headline) {
    return new Notice(kind, headline, "", List.of());
  }

  static Notice of(SubmitOutcome outcome, Plugins plugins, Locale locale) {
    if (outcome instanceof SubmitOutcome.Refused refused) {
      String headline =
          say("refused", "Not submitted yet. Please correct the following:", plugins, locale);
      return new Notice(Kind.REFUSED, headline, "", refused.errors());
    }
    if (outcome instanceof SubmitOutcome.Unchecked unchecked) {
      String headline =
          say("unchecked", "Not submitted: something could not be checked.", plugins, locale);
      return new Notice(Kind.UNCHECKED, headline, "", unchecked.errors());
    }
    if (outcome instanceof SubmitOutcome.Failed failed) {
      return of(Kind.FAILED, failed.message());
    }
    return new Notice(
        Kind.ACCEPTED,
        say("accepted", "Thank you. Your form has been submitted.", plugins, locale),
        outcome instanceof SubmitOutcome.Stored stored
            ? say("reference", "Your reference is", plugins, locale) + " " + stored.id()
            : "",
        List.of());
  }

  static String say(String key, String lastResort, Plugins plugins, Locale locale) {
    return Messages.find(plugins, "formwork." + key, locale).orElse(lastResort);
  }
}
