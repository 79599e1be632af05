package dev.formwork.runtime.internal.document;

import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.value.Json;
import dev.formwork.value.ModelList;
import dev.formwork.value.Values;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells a retry from another document under the same key, without running the form. It is stored,
 * so it leaves passwords out, even as a hash, and names their places instead.
 */
final class Fingerprint {
  private Fingerprint() {}

  static String of(PostedDocument posted, Set<ModelPath> passwords) {
    List<String> places = passwords.stream().map(ModelPath::toString).sorted().toList();
    return hash(posted.canonicalWithout(Set.copyOf(places))) + " " + Json.write(places);
  }

  static boolean matches(String fingerprint, PostedDocument posted) {
    int gap = fingerprint.indexOf(' ');
    Set<String> places = new HashSet<>();
    if (Json.parse(fingerprint.substring(gap + 1)) instanceof ModelList list) {
      list.forEach(place -> places.add(Values.toText(place)));
    }
    return hash(posted.canonicalWithout(places)).equals(fingerprint.substring(0, gap));
  }

  /** The store's key for a caller's. No caller can meet another user's key, or an open form's. */
  static String storedKey(String key, @Nullable String user) {
    return hash(Json.write(user) + key);
  }

  private static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
