package dev.formwork.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.TypeLiteral;
import dev.formwork.plugin.Plugins;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.internal.container.FormActivity;
import dev.formwork.runtime.internal.container.Readiness;
import dev.formwork.runtime.internal.deployment.Deployments;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.Outbox;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.module.Settings;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.runtime.store.SubmissionStore;
import dev.formwork.web.internal.api.AdminToken;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.testng.annotations.Test;

public class WebServerTest {
  @Test
  public void portInUseIsOneClearLine() throws IOException {
    try (var taken = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
      WebServer server = serverOn(taken.getLocalPort());

      assertThatThrownBy(server::start)
          .hasMessage(
              "Cannot listen on 127.0.0.1:%s: the port is in use. Choose another with --port.",
              taken.getLocalPort());
    }
  }

  @Test
  public void healthSaysWhatIsStillMissing() throws Exception {
    WebServer server = serverOn(0);
    server.start();
    try {
      var request = HttpRequest.newBuilder(server.address().resolve("health")).build();
      var reply = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());

      assertThat(reply.statusCode()).isEqualTo(503);
      assertThat(reply.body()).contains("Not ready: the store is not open.");
    } finally {
      server.stop();
    }
  }

  /** A server in a container whose store never opens. */
  private static WebServer serverOn(int port) throws IOException {
    Path file = Files.createTempFile("formwork", ".token");
    AdminToken token = AdminToken.readOrCreate(file);
    Files.delete(file);
    return Guice.createInjector(
            binder -> {
              binder
                  .bind(Settings.class)
                  .toInstance(
                      key -> Optional.ofNullable(Map.of("formwork.port", "" + port).get(key)));
              binder.bind(SocketHandover.class).toInstance(new Alone());
              binder.bind(AdminToken.class).toInstance(token);
              binder.bind(new TypeLiteral<Dynamic<DraftStore>>() {}).toInstance(List::of);
              binder.bind(new TypeLiteral<Dynamic<Outbox>>() {}).toInstance(List::of);
              binder.bind(new TypeLiteral<Dynamic<Deployments>>() {}).toInstance(List::of);
              binder.bind(Clock.class).toInstance(Clock.systemUTC());
              binder.bind(BundleContext.class).toProvider(() -> answering(BundleContext.class, ""));
              binder.bind(new TypeLiteral<Dynamic<SubmissionStore>>() {}).toInstance(List::of);
              binder
                  .bind(Readiness.class)
                  .toProvider(() -> answering(Readiness.class, List.of("the store is not open")));
              binder
                  .bind(PluginRegistry.class)
                  .toProvider(() -> answering(PluginRegistry.class, Plugins.none()));
              binder.bind(FormActivity.class).toProvider(() -> answering(FormActivity.class, ""));
              binder.bind(Forms.class).toProvider(() -> answering(Forms.class, List.of()));
              binder
                  .bind(FormCatalogue.class)
                  .toProvider(() -> answering(FormCatalogue.class, Map.of()));
            })
        .getInstance(WebServer.class);
  }

  private static final class Alone implements SocketHandover {
    @Override
    public boolean awaitSocket(Consumer<ServerSocketChannel> heir) {
      return false;
    }

    @Override
    public Optional<Consumer<ServerSocketChannel>> retire() {
      return Optional.empty();
    }

    @Override
    public void announce(URI address) {}
  }

  private static <T> T answering(Class<T> service, Object answer) {
    return service.cast(
        Proxy.newProxyInstance(
            service.getClassLoader(),
            new Class<?>[] {service},
            (proxy, method, arguments) -> answer));
  }
}
