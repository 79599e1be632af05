package dev.formwork.web.internal.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.web.internal.api.AdminToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.testng.annotations.Test;

public class SessionsTest {
  private static final Clock NOW = Clock.fixed(Instant.ofEpochSecond(1000), ZoneOffset.UTC);

  @Test
  public void sessionHoldsOnEveryNodeWithTheTokenUntilItExpires() throws IOException {
    String session = node("one", NOW).begin();

    assertThat(node("one", NOW).isValid(session)).isTrue();
    assertThat(node("two", NOW).isValid(session)).isFalse();
    assertThat(node("one", Clock.offset(NOW, Sessions.LIFETIME)).isValid(session)).isFalse();
    assertThat(node("one", NOW).isValid("9" + session)).isFalse();
  }

  @Test
  public void signingOutEndsOnlyThatSession() throws IOException {
    Sessions sessions = node("one", NOW);
    String first = sessions.begin();
    String second = sessions.begin();

    sessions.end(first);

    assertThat(sessions.isValid(first)).isFalse();
    assertThat(sessions.isValid(second)).isTrue();
    assertThat(sessions.isProvedBy(second, sessions.proofOf(first))).isFalse();
  }

  private static Sessions node(String token, Clock clock) throws IOException {
    Path file = Files.writeString(Files.createTempFile("formwork", ".token"), token);
    try {
      return new Sessions(AdminToken.readOrCreate(file), clock);
    } finally {
      Files.delete(file);
    }
  }
}
