package dev.formwork.runtime.internal.osgi.sample;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.Multibinder;
import dev.formwork.expression.Filter;
import dev.formwork.form.Verdict;
import dev.formwork.plugin.Plugin;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.module.FormworkModule;
import dev.formwork.runtime.module.Home;
import dev.formwork.runtime.module.Services;
import dev.formwork.runtime.module.Startable;
import dev.formwork.value.Values;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;

/** The modules of the test bundles. They write what happens to the {@link Appendable} service. */
public final class Samples {
  private Samples() {}

  record Named(String name) implements Rule {
    @Override
    public Verdict check(Input input) {
      return Verdict.valid();
    }
  }

  static final class Injected implements Rule {
    @Inject
    Injected(Forms forms, Home home) {}

    @Override
    public String name() {
      return "injected";
    }

    @Override
    public Verdict check(Input input) {
      return Verdict.valid();
    }
  }

  public static final class Rules extends AbstractModule {
    @Override
    protected void configure() {
      bind(Injected.class);
      Multibinder<Plugin> plugins = Multibinder.newSetBinder(binder(), Plugin.class);
      plugins.addBinding().to(Injected.class);
      plugins.addBinding().toInstance(new Named("member"));
    }

    @Provides
    List<Rule> more() {
      return List.of(new Named("listed"));
    }
  }

  @Singleton
  static final class Database implements Startable {
    @Inject Provider<Appendable> log;

    @Override
    public void start() throws IOException {
      log.get().append("+db");
    }

    @Override
    public void stop() throws IOException {
      log.get().append("-db");
    }
  }

  @Singleton
  static class Server implements Startable, Executor {
    @Inject Database database;
    @Inject Appendable log;

    @Override
    public void start() throws IOException {
      log.append("+server");
    }

    @Override
    public void stop() throws IOException {
      log.append("-server");
    }

    @Override
    public void execute(Runnable task) {
      task.run();
    }
  }

  public static final class Serving extends AbstractModule {
    @Override
    protected void configure() {
      bind(Executor.class).to(Server.class);
      Services.publish(binder(), Executor.class);
    }
  }

  static final class Deaf extends Server {
    @Override
    public void start() throws IOException {
      throw new IOException("Port 8080 is in use.");
    }
  }

  public static final class FailingToStart extends AbstractModule {
    @Override
    protected void configure() {
      bind(Deaf.class);
      bind(Rule.class).toInstance(new Named("never"));
    }
  }

  public static final class FailingToConfigure extends AbstractModule {
    @Override
    protected void configure() {
      throw new IllegalStateException("no licence\nkey");
    }
  }

  public static final class Miswired extends AbstractModule {
    @Override
    protected void configure() {
      bind(Rule.class).to(Named.class);
    }
  }

  /** Does not finish starting until the {@link Runnable} service returns. */
  public static final class Slow extends AbstractModule {
    @Provides
    Rule rule(Runnable gate) {
      gate.run();
      return new Named("slow");
    }
  }

  public static final class Optional extends AbstractModule {
    @Override
    protected void configure() {
      Services.publish(binder(), Runnable.class);
    }

    @Provides
    Runnable greeter(Dynamic<Executor> executors, Appendable log) {
      return () -> ((StringBuffer) log).append(executors.all().size());
    }
  }

  public static class CheapShop extends FormworkModule {
    @Override
    protected void configure() {
      bind(Shop.Till.class).toInstance(new Shop.Till(price()));
      controller(Shop.Checkout.class);
      component("price-badge.html", Shop.Badge.class);
      directive("shouting", Shop.Shouting.class);
      plugin(Filter.of("quoted", (input, arguments) -> "'" + Values.display(input) + "'"));
    }

    int price() {
      return 5;
    }
  }

  public static final class DearShop extends CheapShop {
    @Override
    int price() {
      return 8;
    }
  }

  public static final class OtherShop extends FormworkModule {
    @Override
    protected void configure() {
      controller("Other", Shop.Badge.class);
    }
  }

  public static final class SharedShop extends FormworkModule {
    @Override
    protected void configure() {
      controller(Shop.Shared.class);
    }
  }
}
