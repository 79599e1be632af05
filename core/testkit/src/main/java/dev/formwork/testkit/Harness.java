package dev.formwork.testkit;

import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.scope.VirtualTimers;
import dev.formwork.template.Template;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.Controller;
import dev.formwork.testkit.internal.play.Selectors;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one component or controller by itself, linked just as in a form, on a virtual clock.
 *
 * <pre>{@code
 * try (Harness stars = Harness.of(starRating).bind("max", 5).start()) { // onChanges, onInit, postLink
 *   stars.set("max", 3);                                                // onChanges
 *   stars.click("button:last-child");
 *   assertThat(stars.controller(Stars.class).value).isEqualTo(3);
 * }                                                                     // onDestroy
 * }</pre>
 *
 * <p>Whatever fails in a hook, a watcher or an expression is thrown, as an {@link AssertionError},
 * by the step that caused it.
 */
public final class Harness implements AutoCloseable {
  private final Setup setup;
  private final VirtualTimers clock = new VirtualTimers();
  private final ReportedFailures errors = new ReportedFailures();
  private final Scope scope;
  private final View view;
  private @Nullable Object controller;

  private Harness(Setup setup) {
    this.setup = setup;
    Plugins plugins = Plugins.of(setup.others).with(List.of(observed(setup.subject)));
    scope =
        Digest.builder().timers(clock).plugins(plugins).onError(errors::add).build().root().child();
    setup.bindings.forEach(scope::set);
    view = Template.compile(setup.subject.name(), setup.html()).open(scope);
    check();
  }

  /** Begins to set up a component. Its bindings are named by the controller's property. */
  public static Setup of(Component component) {
    return new Setup(component);
  }

  /** Begins to set up a controller, known as {@code vm}. Its bindings are the model around it. */
  public static Setup of(Controller controller) {
    return new Setup(controller);
  }

  /** Returns the controller. After changing it, call {@link #digest}. */
  public <T> T controller(Class<T> type) {
    return type.cast(Objects.requireNonNull(controller));
  }

  /** Gives a binding a new value, which leads to {@code onChanges}. */
  public Harness set(String binding, @Nullable Object value) {
    if (setup.subject instanceof Component && !setup.bindings.containsKey(binding)) {
      throw new IllegalArgumentException("bind \"" + binding + "\" before the start");
    }
    scope.apply(() -> scope.set(binding, value));
    return check();
  }

  /** Evaluates an expression outside: to see what a two-way binding or the model holds now. */
  public <T> @Nullable T get(String expression, Class<T> type) {
    return scope.digest().access(() -> scope.eval(expression, type));
  }

  /** Runs a digest, which leads to {@code doCheck}. */
  public Harness digest() {
    scope.apply(() -> {});
    return check();
  }

  /** Lets time pass. */
  public Harness advance(Duration time) {
    clock.advance(time);
    return check();
  }

  /** Clicks the first element that matches a CSS selector. */
  public Harness click(String selector) {
    view.dispatch(new ViewEvent.Clicked(find(selector).id()));
    return check();
  }

  /** Replaces the text of the first control that matches a CSS selector. */
  public Harness type(String selector, String text) {
    view.dispatch(new ViewEvent.Typed(find(selector).id(), text));
    return check();
  }

  /** Returns the first element that matches a CSS selector, or fails. */
  public ViewElement find(String selector) {
    return scope.digest().access(() -> Selectors.select(view.root(), selector)).stream()
        .findFirst()
        .orElseThrow(() -> new AssertionError("nothing matches \"" + selector + "\""));
  }

  /** Returns all the text that is rendered, with each run of white space as one space. */
  public String text() {
    check();
    return scope.digest().access(view.root()::textContent).strip().replaceAll("\\s+", " ");
  }

  /** Returns the view, for any other event. */
  public View view() {
    return view;
  }

  /** Destroys the scope, which leads to {@code onDestroy}. */
  @Override
  public void close() {
    view.close();
    scope.digest().close();
    check();
  }

  private Plugin observed(Plugin subject) {
    if (subject instanceof Component component) {
      return Component.of(
          component.name(), component.definition(), host -> keep(component.createController(host)));
    }
    return Controller.of(
        subject.name(), Object.class, host -> keep(((Controller) subject).create(host)));
  }

  private Object keep(Object made) {
    if (controller == null) { // A component may hold more of its own kind.
      controller = made;
    }
    return made;
  }

  private Harness check() {
    errors.throwIfAny();
    return this;
  }

  /** What a harness starts with. */
  public static final class Setup {
    private final Plugin subject;
    private final Map<String, @Nullable Object> bindings = new LinkedHashMap<>();
    private final List<Plugin> others = new ArrayList<>();
    private final StringBuilder attributes = new StringBuilder();
    private String content = "";

    private Setup(Plugin subject) {
      this.subject = subject;
    }

    /** Gives a {@code <}, {@code =} or {@code @} binding its first value. */
    public Setup bind(String binding, @Nullable Object value) {
      if (subject instanceof Component component) {
        boolean text = notation(component, binding).startsWith("@");
        attach(component, binding, text ? "{{" + binding + "}}" : binding);
      }
      bindings.put(binding, value);
      return this;
    }

    /** Listens to an {@code &} binding. The listener gets the locals that it is called with. */
    public Setup on(String binding, Consumer<Map<String, @Nullable Object>> listener) {
      if (!(subject instanceof Component component)
          || !notation(component, binding).startsWith("&")) {
        throw new IllegalArgumentException("\"" + binding + "\" is no & binding");
      }
      attach(component, binding, "$" + binding + "($locals)");
      ModelFunction call =
          (self, arguments) -> {
            Object given = ModelFunction.argument(arguments, 0);
            Map<String, @Nullable Object> locals = new LinkedHashMap<>();
            Values.keys(given).forEach(name -> locals.put(name, Values.property(given, name)));
            listener.accept(locals);
            return Undefined.VALUE;
          };
      bindings.put("$" + binding, call);
      return this;
    }

    /** Gives the element an {@code ng-model}, for a custom control. The binding is "ngModel". */
    public Setup model(@Nullable Object value) {
      attributes.append(" ng-model=\"ngModel\"");
      bindings.put("ngModel", value);
      return this;
    }

    /** Puts HTML inside the element: a controller's template, or what a component transcludes. */
    public Setup content(String html) {
      content = html;
      return this;
    }

    /** Adds the rules, filters and other components that it uses. */
    public Setup with(Collection<? extends Plugin> plugins) {
      others.addAll(plugins);
      return this;
    }

    /** Links it inside a form, which leads to the first hooks. */
    public Harness start() {
      return new Harness(this);
    }

    private void attach(Component component, String binding, String expression) {
      if (!bindings.containsKey(binding)) {
        String attribute = notation(component, binding).replaceFirst("^[<=@&*?\\s]+", "");
        String name = Names.kebabCase(attribute.isEmpty() ? binding : attribute);
        attributes.append(" %s=\"%s\"".formatted(name, expression));
      }
    }

    private static String notation(Component component, String binding) {
      Map<String, String> declared = component.definition().bindings();
      String notation = declared.get(binding);
      if (notation == null) {
        throw new IllegalArgumentException(
            "<%s> has no binding \"%s\", only %s"
                .formatted(component.name(), binding, declared.keySet()));
      }
      return notation.strip();
    }

    private String html() {
      boolean element = subject instanceof Component;
      String tag = element ? Names.kebabCase(subject.name()) : "div";
      String use = element ? "" : " ng-controller=\"" + subject.name() + " as vm\"";
      return "<form name=\"form\"><%s%s%s>%s</%1$s></form>"
          .formatted(tag, use, attributes, content);
    }
  }
}
