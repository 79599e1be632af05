package dev.formwork.web.internal.http;

import dev.formwork.plugin.Names;
import java.util.Locale;

/** What a page says for itself. Each has English words for when no provider has any. */
public enum Phrase {
  ACCEPTED("Thank you. Your form has been submitted."),
  REFERENCE("Your reference is"),
  REFUSED("Not submitted yet. Please correct the following:"),
  UNCHECKED("Not submitted: something could not be checked. Please try again in a moment."),
  OVERSIZED("Not submitted: a field holds more text than can be sent. Please shorten it."),
  DRAFT_SAVED("Draft saved."),
  OFFLINE("Reconnecting… You can keep typing."),
  EXPIRED("This form has expired. Copy anything that you want to keep."),
  REOPEN("Open it again"),
  NOSCRIPT("This form needs JavaScript.");

  private final String lastResort;

  Phrase(String lastResort) {
    this.lastResort = lastResort;
  }

  /** The name by which the client knows it; its message key is this after {@code formwork.}. */
  public String id() {
    return Names.camelCase(name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  String lastResort() {
    return lastResort;
  }
}
