package dev.formwork.runtime.internal.document;

import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.hash.Sha256;
import dev.formwork.value.Json;
import dev.formwork.value.ModelList;
import dev.formwork.value.Values;
import java.util.HashSet;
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
    return Sha256.of(posted.canonicalWithout(Set.copyOf(places))) + " " + Json.write(places);
  }

  static boolean matches(String fingerprint, PostedDocument posted) {
    int gap = fingerprint.indexOf(' ');
    Set<String> places = new HashSet<>();
    if (Json.parse(fingerprint.substring(gap + 1)) instanceof ModelList list) {
      list.forEach(place -> places.add(Values.toText(place)));
    }
    return Sha256.of(posted.canonicalWithout(places)).equals(fingerprint.substring(0, gap));
  }

  /** The store's key for a caller's. No caller can meet another user's key, or an open form's. */
  static String storedKey(String key, @Nullable String user) {
    return Sha256.of(Json.write(user) + key);
  }
}
