package dev.formwork.runtime.internal.draft;

import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.hash.Sha256;
import org.jspecify.annotations.Nullable;

/** Says whose a draft is. The store gets only a hash of a key, which is of no use as a cookie. */
public final class Owners {
  private Owners() {}

  /** Whether a visitor may have a form that was opened for another, who may be themselves. */
  public static boolean admits(Visitor opener, Visitor visitor) {
    return admits(of(opener), visitor);
  }

  /** Whether two visitors are known to be one. */
  public static boolean areSame(Visitor one, Visitor other) {
    return one.user() != null
        ? one.user().equals(other.user())
        : other.user() == null && one.key() != null && one.key().equals(other.key());
  }

  static boolean admits(@Nullable String owner, Visitor visitor) {
    return owner == null || owner.equals(of(visitor));
  }

  static @Nullable String of(Visitor visitor) {
    if (visitor.user() != null) {
      return "user:" + visitor.user();
    }
    return visitor.key() == null ? null : "key:" + Sha256.of(visitor.key());
  }
}
