package dev.formwork.web.internal.guard;

import dev.formwork.runtime.spi.Credentials;
import dev.formwork.web.internal.http.Cookies;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.server.Request;

/** Shows a request to authenticators, which know nothing of Jetty. */
final class RequestCredentials implements Credentials {
  private final Request request;

  RequestCredentials(Request request) {
    this.request = request;
  }

  @Override
  public InetAddress peer() {
    return ((InetSocketAddress) request.getConnectionMetaData().getRemoteSocketAddress())
        .getAddress();
  }

  @Override
  public List<String> headers(String name) {
    return List.copyOf(request.getHeaders().getValuesList(name));
  }

  @Override
  public Optional<String> cookie(String name) {
    return Cookies.named(name, request).findFirst();
  }
}
