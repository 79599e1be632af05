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
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One field as one {@link FieldPlugin} sees it. What the plugin adds here is taken back when it is
 * swapped or removed, so that nothing of it stays in the open form.
 */
public final class Field {
  private final ModelController controller;
  private final Declaration declaration;
  private final List<Registration> additions = new ArrayList<>(2);
  private List<String> exposed = List.of();
  private boolean converts;

  Field(ModelController controller, Declaration declaration) {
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
    additions.add(controller.addCheck(key, check));
  }

  /** Adds a check that answers later. Past {@code timeout}, the field counts as not checked. */
  public void addAsyncCheck(String key, Duration timeout, AsyncCheck check) {
    additions.add(controller.addAsyncCheck(key, new TimedCheck(check, timeout, scope().digest())));
  }

  /** Adds a parser, which runs after the control's own. */
  public void addParser(Conversion parser) {
    converts = true;
    additions.add(controller.addParser(parser));
  }

  /** Adds a formatter, which runs before the control's own. */
  public void addFormatter(Conversion formatter) {
    converts = true;
    additions.add(controller.addFormatter(formatter));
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
    if (!exposed.contains(name)) {
      exposed = new ArrayList<>(exposed);
      exposed.add(name);
    }
    controller.setProperty(name, Values.fromJava(value));
  }

  /** Takes back anything else that the plugin has set up, when it leaves this field. */
  public void keep(Registration registration) {
    if (registration != Registration.NONE) {
      additions.add(registration);
    }
  }

  boolean converts() {
    return converts;
  }

  void detach() {
    additions.forEach(addition -> scope().apply(addition::remove));
    additions.clear();
    exposed.forEach(controller::removeProperty);
  }
}
