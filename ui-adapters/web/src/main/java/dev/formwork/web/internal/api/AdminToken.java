package dev.formwork.web.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.template.SourceText;
import dev.formwork.web.internal.http.HttpFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** The secret that lets an operator read submissions. */
public final class AdminToken {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int RANDOM_BYTES = 32;
  private static final String SCHEME = "Bearer ";

  private final byte[] secret;

  private AdminToken(String secret) {
    this.secret = secret.getBytes(UTF_8);
  }

  /**
   * Takes the token from a file, making one that only its owner can read if it is absent or blank.
   */
  public static AdminToken readOrCreate(Path file) throws IOException {
    try {
      String existing = Files.exists(file) ? read(file) : "";
      return new AdminToken(existing.isEmpty() ? generate(file) : existing);
    } catch (IOException e) {
      throw new IOException("Cannot read or write the admin token " + file + " (" + e + ").", e);
    }
  }

  /** The answer to a program that has not presented the token. */
  public static HttpFailure demand() {
    return new HttpFailure(
        HttpStatus.UNAUTHORIZED_401,
        "Send \"Authorization: Bearer\" with the content of etc/admin.token.",
        Map.of("WWW-Authenticate", "Bearer"));
  }

  /** Whether the value of an {@code Authorization} header presents this token. */
  public boolean isPresentedBy(@Nullable String authorization) {
    if (authorization == null
        || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return false;
    }
    // The time that this takes depends only on the length of its first argument.
    return MessageDigest.isEqual(
        authorization.substring(SCHEME.length()).strip().getBytes(UTF_8), secret);
  }

  /** A signature that only a holder of this token can make, and that does not reveal it. */
  public String sign(String text) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret, mac.getAlgorithm()));
      return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has HmacSHA256", e);
    }
  }

  /** Refuses a token that no {@code Authorization} header could present. */
  private static String read(Path file) throws IOException {
    String token = SourceText.read(file).replaceAll("\\h", " ").strip();
    if (!token.matches("[ -~]*")) {
      throw new IOException("it must be one line of ASCII; delete it to get a new one");
    }
    return token;
  }

  private static String generate(Path file) throws IOException {
    byte[] bytes = new byte[RANDOM_BYTES];
    RANDOM.nextBytes(bytes);
    String token = HexFormat.of().formatHex(bytes);
    Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    // A temporary file is private from birth, and the move never shows half a token.
    Path draft = Files.createTempFile(folder, "admin", ".tmp");
    Files.writeString(draft, token);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    return token;
  }
}
