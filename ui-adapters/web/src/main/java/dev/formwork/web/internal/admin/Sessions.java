package dev.formwork.web.internal.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.web.internal.api.AdminToken;
import dev.formwork.web.internal.http.Cookies;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * Knows an operator's browser again, without the token having to stay in it.
 *
 * <p>A session is an expiry time and a random id, signed with the admin token. So it holds on every
 * node that has that token, outlasts a restart, and ends when the token is changed. Its cookie
 * names no path: the browser then ties it to {@code admin} under whatever prefix a proxy adds.
 */
@Singleton
final class Sessions {
  static final Duration LIFETIME = Duration.ofHours(8);

  private static final String COOKIE = "formwork-admin";
  private static final Pattern SHAPE = Pattern.compile("((\\d{1,12})\\.[0-9a-f-]{36})\\.(\\w{64})");

  private final AdminToken token;
  private final Clock clock;
  private final Map<String, Instant> ended = new ConcurrentHashMap<>();

  @Inject
  Sessions(AdminToken token, Clock clock) {
    this.token = token;
    this.clock = clock;
  }

  String begin() {
    String claim = clock.instant().plus(LIFETIME).getEpochSecond() + "." + UUID.randomUUID();
    return claim + "." + token.sign("session " + claim);
  }

  boolean isValid(String session) {
    Matcher parts = SHAPE.matcher(session);
    return parts.matches()
        && isSame(parts.group(3), token.sign("session " + parts.group(1)))
        && clock.instant().getEpochSecond() < Long.parseLong(parts.group(2))
        && !ended.containsKey(session);
  }

  void end(String session) {
    Instant now = clock.instant();
    ended.values().removeIf(now::isAfter);
    ended.put(session, now.plus(LIFETIME));
  }

  Optional<String> of(Request request) {
    return Cookies.named(COOKIE, request).filter(this::isValid).findFirst();
  }

  /** What this session's own pages put in their forms, and no other site can know. */
  String proofOf(String session) {
    return token.sign("proof " + session);
  }

  boolean isProvedBy(String session, @Nullable String proof) {
    return proof != null && isSame(proof, proofOf(session));
  }

  /** The header that gives a browser a session, or takes it away if it is empty. */
  static Map<String, String> cookie(String session, Request request) {
    return Map.of(
        "Set-Cookie",
        "%s=%s; HttpOnly; SameSite=Strict%s%s"
            .formatted(
                COOKIE,
                session,
                session.isEmpty() ? "; Max-Age=0" : "",
                Cookies.secureFor(request)));
  }

  private static boolean isSame(String given, String expected) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), expected.getBytes(UTF_8));
  }
}
