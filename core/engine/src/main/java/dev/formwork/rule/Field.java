package dev.formwork.rule;

import dev.formwork.form.AsyncCheck;
import dev.formwork.form.Check;
import dev.formwork.form.Conversion;
import dev.formwork.form.ModelController;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.value.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One field as one {@link FieldPlugin} sees it. What the plugin adds here is taken back when it is
 * swapped or removed, so that nothing of it stays in the open form.
 *
 * <pre>{@code
 * public void attach(Field field) {
 *   field.addParser(text -> Values.display(text).replace(" ", ""));
 *   field.addCheck("even", (model, view) -> Verdict.of(Values.display(model).length() % 2 == 0));
 * }
 * }</pre>
 */
public final class Field {
  /** Most plugins add one thing, which then needs no list. */
  private record Both(Registration earlier, Registration later) implements Registration {
    @Override
    public void remove() {
      earlier.remove();
      later.remove();
    }
  }

  private record Exposure(ModelController controller, String name) implements Registration {
    @Override
    public void remove() {
      controller.removeProperty(name);
    }
  }

  final FieldPlugin plugin;
  private final ModelController controller;
  private final Declaration declaration;
  private Registration additions = Registration.NONE;
  private boolean converts;
  private boolean idle;

  Field(FieldPlugin plugin, ModelController controller, Declaration declaration) {
    this.plugin = plugin;
    this.controller = controller;
    this.declaration = declaration;
  }

  /** Returns the field's controller. Add to it through this class, not directly. */
  public ModelController controller() {
    return controller;
  }

  /** Returns what the template says about the field. */
  public Declaration declaration() {
    return declaration;
  }

  /** Returns the scope in which the field's expressions are evaluated. */
  public Scope scope() {
    return controller.scope();
  }

  /** Adds a check, whose failure shows in {@code $error} under {@code key}. */
  public void addCheck(String key, Check check) {
    keep(controller.addCheck(key, check));
  }

  /** Adds a check that answers later. Past {@code timeout}, the field counts as not checked. */
  public void addAsyncCheck(String key, Duration timeout, AsyncCheck check) {
    keep(controller.addAsyncCheck(key, new TimedCheck(check, timeout, scope().digest())));
  }

  /** Adds a parser, which runs after the control's own. */
  public void addParser(Conversion parser) {
    converts = true;
    keep(controller.addParser(parser));
  }

  /** Adds a formatter, which runs before the control's own. */
  public void addFormatter(Conversion formatter) {
    converts = true;
    keep(controller.addFormatter(formatter));
  }

  /** Follows an attribute; see {@link Declaration#observe}. */
  public void observe(String attribute, Consumer<@Nullable Object> listener) {
    keep(declaration.observe(attribute, listener));
  }

  /** Adds a watcher to the field's scope. */
  public void watch(Watch watch, Watch.Listener listener) {
    Watch placed = watch.location() == null ? watch.at(controller.location()) : watch;
    keep(scope().watch(placed, listener));
  }

  /** Shows a value to the template as a property of the control: {@code form.password.$score}. */
  public void expose(String name, @Nullable Object value) {
    if (additions().stream().noneMatch(each -> each instanceof Exposure e && e.name.equals(name))) {
      keep(new Exposure(controller, name));
    }
    controller.setProperty(name, Values.fromJava(value, scope().zone()));
  }

  /** Takes back anything else that the plugin has set up, when it leaves this field. */
  public void keep(Registration registration) {
    if (registration != Registration.NONE) {
      additions = additions == Registration.NONE ? registration : new Both(additions, registration);
    }
  }

  /**
   * Says whether the plugin, though attached, has no say in the field's value for now. One that
   * attaches to every field in case it is needed is then not recorded as having passed the value.
   */
  public void setIdle(boolean idle) {
    this.idle = idle;
  }

  boolean isIdle() {
    return idle;
  }

  boolean converts() {
    return converts;
  }

  void detach() {
    List<Registration> all = additions();
    additions = Registration.NONE;
    all.forEach(addition -> scope().apply(addition::remove));
  }

  /** Returns what has been added, oldest first. */
  private List<Registration> additions() {
    List<Registration> all = new ArrayList<>();
    Registration rest = additions;
    while (rest instanceof Both both) {
      all.add(both.later);
      rest = both.earlier;
    }
    all.add(rest);
    Collections.reverse(all);
    return all;
  }
}
