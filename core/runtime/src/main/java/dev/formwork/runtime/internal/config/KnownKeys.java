package dev.formwork.runtime.internal.config;

import dev.formwork.internal.text.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The platform's own settings, by which one that is misspelt in a file is found. */
final class KnownKeys {
  static final List<String> KEYS =
      List.of(
          "host",
          "port",
          "time-zone",
          "store.url",
          "store.user",
          "store.password",
          "handlers.timeout-seconds",
          "forms.max-open",
          "forms.idle-minutes",
          "web.max-body-bytes",
          "web.max-frame-bytes",
          "web.events-per-second",
          "proxy.addresses",
          "proxy.user-header",
          "proxy.roles-header",
          "drafts.keep-days",
          "submit.wait-seconds",
          "deploy.timeout-seconds",
          "deploy.history-size",
          "deploy.kept-versions",
          "remote.debounce",
          "remote.timeout");

  private static final String PID = "formwork";
  private static final String ENDPOINT = "remote.endpoint.";

  private KnownKeys() {}

  /** What looks wrong in the file of a PID. A plugin's own file may hold any key. */
  static List<String> complaintsAbout(String pid, Map<String, String> entries) {
    String file = "etc/" + pid + EtcFolder.SUFFIX;
    if (!pid.equals(PID) && !pid.startsWith(PID + ".")) {
      return Suggestions.hint(pid + EtcFolder.SUFFIX, List.of(PID + EtcFolder.SUFFIX))
          .map(hint -> file + " does not configure Formwork itself" + hint)
          .stream()
          .toList();
    }
    String section = (pid + ".").substring(PID.length() + 1);
    return entries.keySet().stream()
        .sorted()
        .filter(key -> !KEYS.contains(section + key) && !(section + key).startsWith(ENDPOINT))
        .map(key -> "%s: there is no setting \"%s\"%s".formatted(file, key, hint(section, key)))
        .toList();
  }

  private static String hint(String section, String key) {
    String endpoint = ENDPOINT + key.substring(key.lastIndexOf('.') + 1);
    List<String> offered =
        Stream.concat(KEYS.stream(), Stream.of(endpoint))
            .filter(known -> known.startsWith(section))
            .map(known -> known.substring(section.length()))
            .toList();
    return Suggestions.hint(key, offered).or(() -> withSection(key)).orElse("");
  }

  private static Optional<String> withSection(String key) {
    return KEYS.stream()
        .filter(known -> known.endsWith("." + key))
        .findFirst()
        .map(Suggestions::asking);
  }
}
