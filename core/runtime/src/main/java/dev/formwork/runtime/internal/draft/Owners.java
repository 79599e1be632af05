package dev.formwork.runtime.internal.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.runtime.Visitor;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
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
    return visitor.key() == null ? null : "key:" + hash(visitor.key());
  }

  static String hash(String key) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
