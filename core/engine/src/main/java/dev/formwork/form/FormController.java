package dev.formwork.form;

import dev.formwork.annotation.Internal;
import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.value.ModelList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A group of fields and of other forms, valid when they all are. It needs no template:
 *
 * <pre>{@code
 * Scope scope = Digest.create().root();
 * FormController signup = new FormController(scope, "signup");
 * ModelController name = signup.field("name", "user.name");
 * name.rule("short", String.class, text -> text.length() <= 10);
 *
 * name.setViewValue("Bartholomew");
 * signup.errors();         // [short]
 * name.setViewValue("Bart");
 * signup.isValid();        // true
 * scope.eval("user.name"); // Bart
 * }</pre>
 */
public final class FormController extends Control {
  private static final int FEW = 12;

  /** A list while there are few, and then a set, from which a row goes in constant time. */
  private Collection<Control> controls = new ArrayList<>(4);

  private boolean submitted;
  private int submits;
  private boolean rulesSkipped;
  private int revision;

  /** The same controls as a model list, kept only once an expression has asked for it. */
  private @Nullable ModelList controlList;

  /** What expressions have said about objects other than this form's controls, by key. */
  private @Nullable Map<String, Map<Object, Validity>> strangers;

  /** Makes an empty form. It is not put into the scope; {@code scope.set(name, form)} does that. */
  public FormController(Scope scope, String name) {
    super(scope, name, true);
  }

  /** Adds a field that is bound to {@code model}, an assignable expression on the form's scope. */
  public ModelController field(String name, String model) {
    Expression place = Expression.parse(model);
    ModelAccess.requireAssignable(place);
    return adopt(scope().digest().access(() -> new ModelController(scope(), name, place, null)));
  }

  /** Adds a form within this one. */
  public FormController section(String name) {
    return adopt(new FormController(scope(), name));
  }

  /** Adds a control, taking it from the form that held it before. Its errors count at once. */
  public void add(Control control) {
    FormController before = control.owner();
    boolean skipped = before != null && before.skipsRules();
    enlist(control);
    ValidityFlow.reportAll(control);
    if (skipsRules() != skipped) {
      scope().apply(() -> recheck(control));
    }
  }

  /** Removes a control, and with it its errors. */
  public void remove(Control control) {
    if (controls.remove(control)) {
      republish(control, control.name(), "");
      control.setParent(null);
      if (controlList != null) {
        controlList.remove(control);
      }
      mark(Aspect.FAMILY);
      revise();
    }
  }

  /** Returns the controls directly in this form, in the order in which they were added. */
  public List<Control> controls() {
    read(Aspect.FAMILY);
    return List.copyOf(controls);
  }

  /** Returns the control of this name; of several, the one added last. */
  public Optional<Control> control(String name) {
    return properties().get(name) instanceof Control found ? Optional.of(found) : Optional.empty();
  }

  /** Returns the fields in this form and in all forms within it. */
  public List<ModelController> fields() {
    List<ModelController> fields = new ArrayList<>();
    for (Control control : controls()) {
      if (control instanceof FormController form) {
        fields.addAll(form.fields());
      } else {
        fields.add((ModelController) control);
      }
    }
    return fields;
  }

  /**
   * Switches the rules of all fields within off, or on again. While they are off, whatever can be
   * parsed reaches the model, and only errors that were set from outside make the form invalid.
   */
  public void setRulesSkipped(boolean skipped) {
    scope()
        .apply(
            () -> {
              if (rulesSkipped != skipped) {
                rulesSkipped = skipped;
                mark(Aspect.SKIPPING);
                recheck(this);
              }
            });
  }

  /** Says whether the rules of this form, or of one around it, are switched off. */
  public boolean skipsRules() {
    read(Aspect.SKIPPING);
    FormController outer = owner();
    return rulesSkipped || (outer != null && outer.skipsRules());
  }

  /**
   * Returns a number that changes whenever a field within comes, goes or gets another model value.
   * Watching it costs the same however many fields there are.
   */
  @Internal
  public int revision() {
    read(Aspect.MODEL_VALUE);
    return revision;
  }

  /** Says whether the user has tried to submit the form. */
  public boolean isSubmitted() {
    read(Aspect.SUBMITTED);
    return submitted;
  }

  /** Returns how often the form has been marked as submitted. */
  @Internal
  public int submits() {
    read(Aspect.SUBMITTED);
    return submits;
  }

  /** Marks the outermost form, and every form within it, as submitted. */
  public void setSubmitted() {
    FormController outer = parent();
    if (outer == null) {
      scope().apply(this::markSubmitted);
    } else {
      outer.setSubmitted();
    }
  }

  /** Also marks the form as not submitted. */
  @Override
  public void setPristine() {
    scope()
        .apply(
            () -> {
              submitted = flip(Aspect.SUBMITTED, submitted, false);
              markDirty(false);
              forEachControl(Control::setPristine);
            });
  }

  @Override
  public void setUntouched() {
    forEachControl(Control::setUntouched);
  }

  @Override
  public void commitViewValue() {
    forEachControl(Control::commitViewValue);
  }

  @Override
  public void rollbackViewValue() {
    forEachControl(Control::rollbackViewValue);
  }

  /** Adds a control as {@code $addControl} does: its errors count from when they are next set. */
  void enlist(Control control) {
    if (control.name().equals("hasOwnProperty")) {
      throw new FormworkException("badname", "a control cannot be named hasOwnProperty");
    }
    for (Control around = this; around != null; around = around.parent()) {
      if (around == control) {
        throw new IllegalArgumentException(control + " cannot be put inside itself");
      }
    }
    FormController before = control.parent();
    if (before != null) {
      before.remove(control);
    }
    if (controls.size() == FEW) {
      controls = new LinkedHashSet<>(controls);
    }
    controls.add(control);
    if (controlList != null) {
      controlList.add(control);
    }
    republish(control, "", control.name());
    control.setParent(this);
    revise();
    mark(Aspect.FAMILY);
  }

  @Override
  void moved() {
    controls.forEach(Control::moved);
  }

  void revise() {
    for (FormController form = this; form != null; form = form.owner()) {
      form.revision++;
      form.mark(Aspect.MODEL_VALUE);
    }
  }

  ModelList controlList() {
    if (controlList == null) {
      controlList = new ModelList(controls);
    }
    return controlList;
  }

  void republish(Control control, String oldName, String newName) {
    if (!oldName.isEmpty() && properties().get(oldName) == control) {
      properties().remove(oldName);
    }
    if (!newName.isEmpty()) {
      properties().put(newName, control);
    }
  }

  /** Sets a key on behalf of another object, as the third argument of {@code $setValidity} asks. */
  void setValidityOf(Object member, String key, Validity validity) {
    if (member instanceof Control control && controls.contains(control)) {
      KeyValidity entry = control.table.open(key);
      Validity known = entry.reported;
      entry.reported = validity;
      ValidityFlow.move(this, table.open(key), control, known, validity);
      return;
    }
    if (strangers == null) {
      strangers = new HashMap<>();
    }
    Validity known =
        strangers.computeIfAbsent(key, unused -> new IdentityHashMap<>()).put(member, validity);
    ValidityFlow.move(
        this, table.open(key), member, known == null ? Validity.SKIPPED : known, validity);
  }

  private static void recheck(Control control) {
    if (control instanceof FormController form) {
      List.copyOf(form.controls).forEach(FormController::recheck);
    } else {
      ValuePipeline pipeline = ((ModelController) control).pipeline;
      pipeline.catchUp();
      pipeline.recheck(false);
    }
  }

  private <T extends Control> T adopt(T control) {
    scope().apply(() -> add(control));
    return control;
  }

  private void markSubmitted() {
    submitted = flip(Aspect.SUBMITTED, submitted, true);
    submits++;
    mark(Aspect.SUBMITTED);
    announce();
    for (Control control : controls) {
      if (control instanceof FormController form) {
        form.markSubmitted();
      }
    }
  }

  private void forEachControl(Consumer<Control> action) {
    scope().apply(() -> List.copyOf(controls).forEach(action));
  }
}
