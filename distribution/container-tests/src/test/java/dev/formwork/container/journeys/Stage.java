package dev.formwork.container.journeys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import dev.formwork.plugin.Plugin;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.spi.FormSource;
import dev.formwork.scope.Scope;
import dev.formwork.template.spi.Component;
import dev.formwork.testkit.internal.play.Notation;
import dev.formwork.testkit.internal.script.Entry;
import dev.formwork.testkit.internal.standin.StandIns;
import dev.formwork.value.Json;
import dev.formwork.view.ViewChange;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/**
 * A bundle that does for a scenario what no page may: it offers the form and its stand-ins as
 * plugins, and applies {@code eval} steps to the open form. It takes its cues on a port of its own.
 */
public final class Stage implements BundleActivator {
  private final List<ServiceRegistration<?>> offers = new ArrayList<>();
  private BundleContext context;
  private HttpServer cues;

  @Override
  public void start(BundleContext context) throws IOException {
    this.context = context;
    cues = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    cues.createContext("/", this::answer);
    cues.start();
    System.err.println("The stage is on port " + cues.getAddress().getPort() + ".");
  }

  @Override
  public void stop(BundleContext context) {
    cues.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      var cue = (Map<?, ?>) Json.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      int status = 204;
      try {
        switch (exchange.getRequestURI().getPath()) {
          case "/offer" -> offer(cue);
          case "/eval" -> evaluate(form(cue), (String) cue.get("expression"));
          default -> form(cue).close();
        }
      } catch (RuntimeException | LinkageError e) {
        e.printStackTrace();
        status = 500;
      }
      exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
      exchange.sendResponseHeaders(status, -1);
    }
  }

  private void offer(Map<?, ?> scenario) {
    offers.forEach(ServiceRegistration::unregister);
    offers.clear();
    StandIns.read(new Entry("", scenario)).forEach(this::register);
    var model = (Map<?, ?>) scenario.get("model");
    String template = (String) scenario.get("template");
    String json = Json.write(model);
    if (json.contains("\"$date\"")) {
      // A form's model is JSON, which has no dates.
      register(new Dates(model));
      template = "<recorded-dates ng-init='this | recordedDates'></recorded-dates>" + template;
    }
    var form = FormDefinition.of((String) scenario.get("form"), template).withModel(json);
    register(new Source("stage", List.of(form)));
  }

  private void register(Plugin plugin) {
    Stream.of(FieldPlugin.class, Filter.class, Component.class, FormSource.class)
        .filter(kind -> kind.isInstance(plugin))
        .forEach(kind -> offers.add(context.registerService(kind.getName(), plugin, null)));
  }

  private OpenForm form(Map<?, ?> cue) {
    Forms forms = context.getService(context.getServiceReference(Forms.class));
    return forms.find((String) cue.get("id")).orElseThrow();
  }

  private static void evaluate(OpenForm form, String expression) {
    var scope = new CompletableFuture<Scope>();
    try (Attachment attached = form.attach("stage", new ScopeFinder(scope))) {
      Scope found = scope.join();
      found.digest().apply(() -> found.eval(expression));
      found.digest().access(() -> true);
    }
  }

  private record Source(String name, List<FormDefinition> forms) implements FormSource {}

  private record Dates(Map<?, ?> model) implements Filter {
    @Override
    public String name() {
      return "recordedDates";
    }

    @Override
    public Object apply(Object scope, List<Object> arguments, Environment environment) {
      model.forEach(
          (key, value) -> ((Scope) scope).setProperty((String) key, Notation.decode(value)));
      return null;
    }
  }

  private record ScopeFinder(CompletableFuture<Scope> scope) implements FormListener {
    @Override
    public void shown(FormView view) {
      scope.complete(view.root().scope());
    }

    @Override
    public void changed(List<ViewChange> changes, long acknowledged) {}

    @Override
    public void closed() {
      scope.completeExceptionally(new IllegalStateException("The form is closed"));
    }
  }
}
