package dev.formwork.testkit;

import dev.formwork.form.ModelController;
import dev.formwork.form.Violation;
import dev.formwork.message.Messages;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.scope.VirtualTimers;
import dev.formwork.template.Template;
import dev.formwork.testkit.internal.play.Selectors;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * One field with one rule, linked just as in a form. Type into it, and see what a user is told:
 *
 * <pre>{@code
 * RuleTester zip = RuleTester.of(new DigitsRule()).parameter("5").label("ZIP").start();
 *
 * assertThat(zip.type("12345").isValid()).isTrue();
 * assertThat(zip.type("123").errors()).containsExactly("digits");
 * assertThat(zip.messages()).containsExactly("ZIP must have 5 digits.");
 * }</pre>
 *
 * <p>Time stands still until {@link #advance} moves it, so debouncing and time-outs need no sleep.
 * Whatever the rule throws fails the step that caused it, unless the test {@linkplain
 * Setup#allowFailures allows that}. A tester holds no thread, and needs closing only to test what
 * the rule does when its field goes.
 */
public final class RuleTester implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final ReportedFailures failures = new ReportedFailures();
  private final boolean allowsFailures;
  private final String label;
  private final VirtualTimers clock;
  private final Scope scope;
  private final View view;
  private final ViewElement input;
  private final ModelController field;

  private RuleTester(Setup setup) {
    allowsFailures = setup.allowsFailures;
    label = setup.label;
    clock = new VirtualTimers(setup.now.toInstant());
    scope =
        Digest.builder()
            .timers(clock)
            .zone(setup.now.getZone())
            .locale(setup.locale)
            .plugins(Plugins.of(setup.others).with(List.of(setup.rule)))
            .onError(failures::add)
            .build()
            .root();
    setup.model.forEach(scope::set);
    String html = "<form name=\"form\">" + setup.input.outerHtml() + "</form>";
    view = Template.compile(setup.rule.name(), html).open(scope);
    input = read(() -> Selectors.select(view.root(), "input").get(0));
    field = read(() -> input.model().orElseThrow());
  }

  /** Begins to set up {@code <input name="field" ng-model="value" RULE>} in a form "form". */
  public static Setup of(FieldPlugin rule) {
    return new Setup(rule);
  }

  /** Replaces the field's text, as a user would. */
  public RuleTester type(String text) {
    view.dispatch(new ViewEvent.Typed(input.id(), text));
    return check();
  }

  /** Changes the model: what the rule's parameter reads or, as "value", the field's own value. */
  public RuleTester set(String name, @Nullable Object value) {
    scope.apply(() -> scope.set(name, value));
    return check();
  }

  /** Lets time pass on the form's clock. */
  public RuleTester advance(Duration time) {
    clock.advance(time);
    return check();
  }

  /** Waits, in real time, for a rule that answers from another thread. It fails after a minute. */
  public RuleTester awaitAnswer() throws InterruptedException {
    CountDownLatch answered = new CountDownLatch(1);
    Runnable look =
        () -> {
          if (!field.isPending()) {
            answered.countDown();
          }
        };
    Registration watch = read(() -> scope.digest().onIdle(look));
    scope.apply(look);
    try {
      if (!answered.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new AssertionError("no answer; if the rule waits on the form's clock, use advance");
      }
    } finally {
      scope.apply(watch::remove);
    }
    return check();
  }

  /** Says whether the field could be submitted: it has no errors, and is not pending. */
  public boolean isValid() {
    return read(field::isValid);
  }

  /** Says whether an asynchronous rule has yet to answer. */
  public boolean isPending() {
    return read(field::isPending);
  }

  /** Says whether a rule could not tell: it said so, threw or timed out. */
  public boolean isUnchecked() {
    return !rules(Violation::isUnchecked).isEmpty();
  }

  /** Returns the rules that refuse the value, by their names in camel case. */
  public List<String> errors() {
    return rules(violation -> !violation.isWarning() && !violation.isUnchecked());
  }

  /** Returns the rules that doubt the value, by their names in camel case. */
  public List<String> warnings() {
    return rules(Violation::isWarning);
  }

  /** Returns what the user is told: one text for each error, warning and unchecked rule. */
  public List<String> messages() {
    return read(
        () -> field.violations().stream().map(v -> Messages.describe(field, v, label)).toList());
  }

  /** Returns what has reached the model, which is null while the field is invalid. */
  public <T> @Nullable T value(Class<T> type) {
    return get("value", type);
  }

  /** Evaluates an expression, such as {@code form.field.$score}. */
  public <T> @Nullable T get(String expression, Class<T> type) {
    return read(() -> scope.eval(expression, type));
  }

  /** Returns what a server would have logged, in a test that {@link Setup#allowFailures}. */
  public List<Throwable> failures() {
    return failures.all();
  }

  /** Closes the form, which cancels a pending check. */
  @Override
  public void close() {
    view.close();
    scope.digest().close();
    check();
  }

  private List<String> rules(Predicate<Violation> kind) {
    return read(() -> field.violations().stream().filter(kind).map(Violation::rule).toList());
  }

  private <T extends @Nullable Object> T read(Supplier<T> state) {
    T result = scope.digest().access(state);
    check();
    return result;
  }

  private RuleTester check() {
    if (!allowsFailures) {
      failures.throwIfAny();
    }
    return this;
  }

  /** What a tester starts with. */
  public static final class Setup {
    private final FieldPlugin rule;
    private final Element input = new Element("input");
    private final Map<String, @Nullable Object> model = new LinkedHashMap<>();
    private final List<Plugin> others = new ArrayList<>();
    private String label = "Field";
    private Locale locale = Locale.ENGLISH;
    private ZonedDateTime now = Instant.EPOCH.atZone(ZoneOffset.UTC);
    private boolean allowsFailures;

    private Setup(FieldPlugin rule) {
      this.rule = rule;
      input.attr("name", "field").attr("ng-model", "value").attr(Names.kebabCase(rule.name()), "");
    }

    /** Gives the rule's own attribute a text, as a template would write it. */
    public Setup parameter(String text) {
      return attribute(rule.name(), text);
    }

    /** Adds another attribute: an option of the rule, {@code type}, {@code ng-model-options}. */
    public Setup attribute(String name, String text) {
      input.attr(Names.kebabCase(name), text);
      return this;
    }

    /** Puts a value into the initial model. The field's own is named "value". */
    public Setup model(String name, @Nullable Object value) {
      model.put(name, value);
      return this;
    }

    /** Sets what messages call the field. The default is "Field". */
    public Setup label(String label) {
      this.label = label;
      return this;
    }

    /** Sets the user's locale. The default is English. */
    public Setup locale(Locale locale) {
      this.locale = locale;
      return this;
    }

    /** Sets the clock and the user's zone. The default is the start of 1970, in UTC. */
    public Setup now(ZonedDateTime now) {
      this.now = now;
      return this;
    }

    /** Adds other rules, or message providers. */
    public Setup with(Collection<? extends Plugin> plugins) {
      others.addAll(plugins);
      return this;
    }

    /** Lets the rule throw or time out. As on a server, its field is then unchecked. */
    public Setup allowFailures() {
      allowsFailures = true;
      return this;
    }

    /** Links the field, which checks its initial value. */
    public RuleTester start() {
      return new RuleTester(this);
    }
  }
}
