package dev.formwork.web.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.runtime.User;
import dev.formwork.runtime.spi.Credentials;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.testng.annotations.Test;

public class ProxyHeadersTest {
  private record Sent(InetAddress peer, List<String> users) implements Credentials {
    @Override
    public List<String> headers(String name) {
      return name.equals("User") ? users : List.of("a, b,");
    }

    @Override
    public Optional<String> cookie(String name) {
      return Optional.empty();
    }
  }

  @Test
  public void headersCountOnlyFromListedAddresses() throws Exception {
    assertThat(ask("", "127.0.0.1", "zoe")).isEmpty();
    assertThat(ask("10.0.0.0/8", "127.0.0.1", "zoe")).isEmpty();
    assertThat(ask("::1, 10.0.0.0/8", "10.1.2.3", "zoe"))
        .contains(new User("zoe", Set.of("a", "b")));
    assertThat(ask("::1", "::1", "zo\u00c3\u00ab").map(User::name)).contains("zoë");
  }

  @Test
  public void blankOrRepeatedHeaderNamesNobody() throws Exception {
    assertThat(ask("::1", "::1", " ")).isEmpty();
    assertThat(ask("::1", "::1", "root", "zoe")).isEmpty();
  }

  @Test
  public void hostNameIsRefused() {
    assertThatThrownBy(() -> ask("localhost", "::1"))
        .hasMessageContaining("formwork.proxy.addresses must be addresses");
  }

  private static Optional<User> ask(String proxies, String peer, String... users)
      throws UnknownHostException {
    Map<String, String> settings =
        Map.of(
            "formwork.proxy.addresses", proxies,
            "formwork.proxy.user-header", "User",
            "formwork.proxy.roles-header", "Roles");
    return new ProxyHeaders(key -> Optional.ofNullable(settings.get(key)))
        .authenticate(new Sent(InetAddress.getByName(peer), List.of(users)));
  }
}
