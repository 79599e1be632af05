package dev.formwork.runtime.spi;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What an {@link Authenticator} may know of a request. Only the peer is not the sender's word. */
@ProviderType
public interface Credentials {
  /** The other end of the connection, which behind a proxy is the proxy. */
  InetAddress peer();

  /** The value of each header with this name, whatever its case. */
  List<String> headers(String name);

  /** The value of the cookie with this name. */
  Optional<String> cookie(String name);

  /** The value of a header that came exactly once. Of two, one may well be forged. */
  default Optional<String> header(String name) {
    List<String> values = headers(name);
    return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
  }
}
