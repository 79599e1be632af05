package dev.formwork.remote;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.FieldPlugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.VirtualTimers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class RemoteRulesTest {
  private final List<String> asked = new CopyOnWriteArrayList<>();
  private HttpServer server;

  /**
   * Answers with the status in the path, and with the value that it was asked about as the body.
   */
  @BeforeClass
  public void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          URI uri = exchange.getRequestURI();
          asked.add(uri.getRawQuery());
          String value = uri.getQuery().substring("value=".length());
          String body = value.equals("long") ? "true" + " ".repeat(20_000) : value;
          exchange.getResponseHeaders().add("Location", "/200?value=true");
          exchange.sendResponseHeaders(Integer.parseInt(uri.getPath().substring(1)), 0);
          exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
          exchange.close();
        });
    server.start();
  }

  @AfterClass
  public void stop() {
    server.stop(0);
  }

  private final class Form {
    final VirtualTimers timers = new VirtualTimers();
    final List<Throwable> errors = new CopyOnWriteArrayList<>();
    final ModelController field;

    Form(String name, int port, int status) {
      Map<String, String> settings =
          Map.of("formwork.remote.endpoint.users", "http://127.0.0.1:" + port + "/" + status);
      Plugins plugins = Plugins.of(RemoteRules.all(key -> Optional.ofNullable(settings.get(key))));
      Digest digest = Digest.builder().plugins(plugins).timers(timers).onError(errors::add).build();
      field = new FormController(digest.root(), "f").field("x", "x");
      FieldPlugins.attach(field, Declaration.of("text", Map.of("remote", name)));
    }

    String settle(int millis) throws Exception {
      CompletableFuture<String> settled = new CompletableFuture<>();
      Runnable look =
          () -> {
            if (!field.isPending()) {
              settled.complete(String.join(",", field.errors()));
            }
          };
      field.scope().apply(() -> field.scope().digest().onIdle(look));
      timers.advance(Duration.ofMillis(millis));
      return settled.get(60, TimeUnit.SECONDS);
    }
  }

  @DataProvider
  public Object[][] answers() {
    return new Object[][] {
      {200, "true", ""},
      {200, "{\"valid\": false, \"message\": \"Taken\"}", "remote"},
      {200, "{}", "unchecked"},
      {200, "<html>", "unchecked"},
      {200, "long", "unchecked"},
      {302, "true", "unchecked"},
      {500, "true", "unchecked"},
    };
  }

  @Test(dataProvider = "answers")
  public void acceptsOnlyAClearYes(int status, String body, String error) throws Exception {
    Form form = new Form("users", server.getAddress().getPort(), status);
    form.field.setViewValue(body);
    assertThat(form.settle(300)).isEqualTo(error);
  }

  @Test
  public void sendsOnlyTheLastValueEncoded() throws Exception {
    asked.clear();
    Form form = new Form("users", server.getAddress().getPort(), 200);
    form.field.setViewValue("a");
    form.timers.advance(Duration.ofMillis(299));
    form.field.setViewValue("a&b=ë +#");
    form.settle(300);
    assertThat(asked).containsExactly("value=a%26b%3D%C3%AB%20%2B%23");
  }

  @Test
  public void failsClosedOnSilence() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Form form = new Form("users", silent.getLocalPort(), 200);
      form.field.setViewValue("a");
      assertThat(form.settle(5300)).isEqualTo("unchecked");
      assertThat(form.errors.get(0)).hasMessageContaining("no answer within 5000 ms");
    }
  }

  @Test
  public void namesAnUnknownEndpoint() {
    Form form = new Form("usres", server.getAddress().getPort(), 200);
    form.field.setViewValue("a");
    assertThat(form.field.errors()).containsExactly("unchecked");
    assertThat(form.errors.get(0)).hasMessageContaining("no endpoint \"usres\"");
  }
}
