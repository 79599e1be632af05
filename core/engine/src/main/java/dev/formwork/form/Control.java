package dev.formwork.form;

import dev.formwork.annotation.Internal;
import dev.formwork.internal.tracking.Source;
import dev.formwork.internal.tracking.Tracking;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.value.Exposed;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a {@linkplain ModelController field} and a {@linkplain FormController form} share: a name, a
 * place in an enclosing form, validity, and whether the user has changed anything.
 *
 * <p>All state is tracked, so a watcher that reads it runs again when it changes. Expressions see
 * it under AngularJS's names: {@code $valid}, {@code $error}, {@code $setPristine()} and the rest.
 */
public abstract sealed class Control implements Exposed permits FormController, ModelController {
  /** The key in {@code $error} that says a rule threw, timed out or is missing. */
  public static final String UNCHECKED = "unchecked";

  /** Hears of a control's changes as they happen; a view keeps its state classes this way. */
  @ConsumerType
  public interface Observer {
    /** The control now stands differently with one key. */
    default void validityChanged(String key, Validity validity) {}

    /** Overall validity, or dirty, touched, submitted, empty or the options, may have changed. */
    default void stateChanged() {}
  }

  final ValidityTable table;
  private final Scope scope;
  private String name;
  private boolean dirty;
  private @Nullable FormController parent;
  private @Nullable Source @Nullable [] sources;
  private @Nullable ExtraState extra;
  private List<Observer> observers = List.of();

  /** A form's named members, and whatever expressions and plugins have set on the control. */
  private @Nullable ModelObject properties;

  Control(Scope scope, String name, boolean form) {
    this.scope = scope;
    this.name = name;
    this.table = new ValidityTable(form);
  }

  /** Returns the scope in which the control was made. */
  public final Scope scope() {
    return scope;
  }

  /** Returns the name under which the enclosing form shows this control; it may be empty. */
  public final String name() {
    read(Aspect.NAME);
    return name;
  }

  /** Changes the name, in the enclosing form too. */
  public final void rename(String newName) {
    if (!newName.equals(name)) {
      if (parent != null) {
        parent.republish(this, name, newName);
      }
      name = newName;
      changed(Aspect.NAME);
      moved();
    }
  }

  /** Returns the enclosing form, if any. */
  public final @Nullable FormController parent() {
    read(Aspect.FAMILY);
    return parent;
  }

  /** Returns pending while any rule is, else invalid if any rule is broken, else valid. */
  public final Validity validity() {
    read(Aspect.VALIDITY);
    return table.overall();
  }

  /** Returns how the control stands with one key. */
  public final Validity validity(String key) {
    read(Aspect.RULES);
    KeyValidity entry = table.find(key);
    return entry == null ? Validity.SKIPPED : entry.overall();
  }

  /** Returns how the control stands with every key that is not skipped. */
  public final Map<String, Validity> validities() {
    read(Aspect.RULES);
    return table.byKey();
  }

  /** Says whether every rule has answered and none is broken. */
  public final boolean isValid() {
    return validity() == Validity.VALID;
  }

  /** Says whether every rule has answered and some are broken. */
  public final boolean isInvalid() {
    return validity() == Validity.INVALID;
  }

  /** Says whether some rule has yet to answer. */
  public final boolean isPending() {
    return validity() == Validity.PENDING;
  }

  /** Returns the keys of the broken rules; for a form, those of all that it holds. */
  public final List<String> errors() {
    read(Aspect.RULES);
    return table.having(Validity.INVALID).stream().map(entry -> entry.key).toList();
  }

  /** Returns what to tell the user about this very control, errors before warnings. */
  public final List<Violation> violations() {
    read(Aspect.RULES);
    return table.violations();
  }

  /** Sets how the control stands with a key, until this is called again or that rule next runs. */
  public final void setValidity(String key, Validity validity) {
    Verdict verdict = validity == Validity.INVALID ? Verdict.invalid() : null;
    scope.apply(() -> ValidityFlow.set(this, key, validity, verdict));
  }

  /**
   * Sets an error that no rule could know of, such as a back end's refusal. It stays until the user
   * edits this field, or any field of this form. The value stays in the model.
   *
   * @param message what to show unless the template or a provider has a text for {@code key}
   */
  public final void setError(String key, @Nullable String message) {
    Verdict verdict = message == null ? Verdict.invalid() : Verdict.invalid().saying(message);
    scope.apply(() -> extra().setError(key, verdict));
  }

  /** Takes back what {@link #setError} did. */
  public final void clearError(String key) {
    scope.apply(() -> extra().clearError(key));
  }

  /** Says whether a value differs from the one that its field had when it was last pristine. */
  public final boolean isChanged() {
    read(Aspect.CHANGED);
    return extra != null && extra.isChanged();
  }

  /** Says whether the user has changed a value, even if back again. */
  public final boolean isDirty() {
    read(Aspect.DIRTY);
    return dirty;
  }

  /** Marks this control and the forms around it as changed by the user. */
  public final void setDirty() {
    scope.apply(
        () -> {
          for (Control control = this; control != null; control = control.parent) {
            control.markDirty(true);
          }
        });
  }

  /** Marks this control, and all that it holds, as not changed by the user. */
  public abstract void setPristine();

  /** Marks this control, or all that it holds, as not yet visited. */
  public abstract void setUntouched();

  /** Passes input that is being held back, by a debounce for instance, on to the model. */
  public abstract void commitViewValue();

  /** Discards input that is being held back. */
  public abstract void rollbackViewValue();

  /** Tells {@code observer} of every change from now on. */
  public final Registration observe(Observer observer) {
    observers = ImmutableLists.with(observers, observer);
    return () -> observers = ImmutableLists.without(observers, observer);
  }

  @Override
  public final @Nullable Object property(String key) {
    // Whoever reads a built-in name depends on its aspect, which also covers its being overwritten.
    Object builtIn = key.startsWith("$") ? ControlMembers.get(this, key) : ControlMembers.NONE;
    if (builtIn == ControlMembers.NONE) {
      return properties().property(key);
    }
    ModelObject set = properties;
    return set == null ? builtIn : Tracking.ignoring(() -> set.getOrDefault(key, builtIn));
  }

  @Override
  public final void setProperty(String key, @Nullable Object value) {
    if (!ControlMembers.set(this, key, value)) {
      properties().put(key, value);
      for (Aspect aspect : Aspect.values()) {
        if (aspect.names.contains(key)) {
          mark(aspect);
        }
      }
    }
  }

  /** Takes back what {@link #setProperty} did. */
  @Internal
  public final void removeProperty(String key) {
    properties().remove(key);
  }

  @Override
  public final boolean hasProperty(String key) {
    return !Undefined.VALUE.equals(property(key));
  }

  @Override
  public final List<String> propertyNames() {
    List<String> names = new ArrayList<>(ControlMembers.stateNames(this));
    properties().keySet().stream().filter(key -> !names.contains(key)).toList().forEach(names::add);
    return names;
  }

  @Override
  public String toString() {
    return getClass().getSimpleName() + "[" + name + "]";
  }

  final ModelObject properties() {
    if (properties == null) {
      properties = new ModelObject();
    }
    return properties;
  }

  final ExtraState extra() {
    if (extra == null) {
      extra = new ExtraState(this);
    }
    return extra;
  }

  /** Returns the enclosing form, without making a watcher depend on it. */
  final @Nullable FormController owner() {
    return parent;
  }

  /** Drops the errors that were set on this control and on the forms around it. */
  final void forgetSetErrors() {
    for (Control control = this; control != null; control = control.parent) {
      if (control.extra != null) {
        control.extra.forgetErrors();
      }
    }
  }

  /** Joins a form, or with null leaves one. The new form hears of each key when it is next set. */
  final void setParent(@Nullable FormController form) {
    ValidityFlow.withdrawAll(this);
    if (extra != null) {
      extra.share(parent, false);
      extra.share(form, true);
    }
    parent = form;
    mark(Aspect.FAMILY);
    moved();
  }

  abstract void moved();

  final void markDirty(boolean now) {
    dirty = flip(Aspect.DIRTY, dirty, now);
    announce();
  }

  /**
   * Tells the readers of an aspect if {@code now} differs, and returns it for the caller to keep.
   */
  final boolean flip(Aspect aspect, boolean before, boolean now) {
    forgetOverwritten(aspect);
    if (before != now) {
      mark(aspect);
    }
    return now;
  }

  final void read(Aspect aspect) {
    if (Tracking.isActive()) {
      if (sources == null) {
        sources = new Source[Aspect.countIn(this)];
      }
      Source source = sources[aspect.indexIn(this)];
      if (source == null) {
        source = new Source();
        sources[aspect.indexIn(this)] = source;
      }
      source.read();
    }
  }

  final void mark(Aspect aspect) {
    Source source = sources == null ? null : sources[aspect.indexIn(this)];
    if (source != null) {
      source.changed();
    }
  }

  final void announce() {
    observers.forEach(Observer::stateChanged);
  }

  final void announce(String key, Validity validity) {
    for (Observer observer : observers) {
      observer.validityChanged(key, validity);
    }
  }

  final void changed(Aspect aspect) {
    forgetOverwritten(aspect);
    mark(aspect);
    announce();
  }

  final void forgetOverwritten(Aspect aspect) {
    if (properties != null) {
      for (String key : aspect.names) {
        if (properties.containsKey(key)) {
          properties.remove(key);
          mark(aspect);
        }
      }
    }
  }
}
