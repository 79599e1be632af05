package dev.formwork.rule;

import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import java.util.Locale;

/**
 * The locale in which a form's values are written. For a person it is their own. A program writes
 * values in one notation, whatever language it wants its messages in.
 */
public final class Notation {
  private static final String KEY = "$$notation";

  private Notation() {}

  /** Returns the locale by which rules should read what was entered into a scope's form. */
  public static Locale of(Scope scope) {
    return scope.digest().root().property(KEY) instanceof String tag
        ? Locale.forLanguageTag(tag)
        : scope.locale();
  }

  /** Parts a form's notation from its language. To be called before it has any field. */
  public static void fix(Digest digest, Locale notation) {
    digest.root().setProperty(KEY, notation.toLanguageTag());
  }
}
