package dev.formwork.form;

import static dev.formwork.value.ModelFunction.argument;

import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelList;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code $}-names under which expressions see a control. */
final class ControlMembers {
  /** Stands for a name that is not built in. */
  static final Object NONE = new Object();

  /** Stands for a function that expressions can count, but not run. */
  static final ModelFunction OPAQUE = ModelFunction.tracked((self, arguments) -> Undefined.VALUE);

  private static final List<String> FIELD_STATE =
      List.of(
          "$viewValue",
          "$modelValue",
          "$validators",
          "$asyncValidators",
          "$parsers",
          "$formatters",
          "$viewChangeListeners",
          "$untouched",
          "$touched",
          "$pristine",
          "$dirty",
          "$valid",
          "$invalid",
          "$error",
          "$pending",
          "$name",
          "$options");

  private static final List<String> FORM_STATE =
      List.of(
          "$error", "$pending", "$name", "$dirty", "$pristine", "$valid", "$invalid", "$submitted");

  private static final Map<String, ModelFunction> SHARED_METHODS =
      Map.of(
          "$setDirty", action(Control.class, Control::setDirty),
          "$setPristine", action(Control.class, Control::setPristine),
          "$setUntouched", action(Control.class, Control::setUntouched),
          "$commitViewValue", action(Control.class, Control::commitViewValue),
          "$rollbackViewValue", action(Control.class, Control::rollbackViewValue),
          "$setError", command(Control.class, ControlMembers::setError),
          "$clearError", command(Control.class, ControlMembers::clearError),
          "$setValidity", command(Control.class, ControlMembers::setValidity));

  private static final Map<String, ModelFunction> FIELD_METHODS =
      Map.of(
          "$setTouched", action(ModelController.class, ModelController::setTouched),
          "$validate", action(ModelController.class, ModelController::validate),
          "$processModelValue", action(ModelController.class, ModelController::processModelValue),
          "$render", action(ModelController.class, field -> field.renderer().run()),
          "$isEmpty", query(ModelController.class, (field, all) -> field.isEmpty(argument(all, 0))),
          "$setViewValue", command(ModelController.class, ControlMembers::setViewValue),
          "$overrideModelOptions", command(ModelController.class, ControlMembers::override));

  private static final Map<String, ModelFunction> FORM_METHODS =
      Map.of(
          "$setSubmitted", action(FormController.class, FormController::setSubmitted),
          "$getControls",
              query(FormController.class, (form, all) -> new ModelList(form.controls())),
          "$addControl", withControl(FormController::enlist),
          "$removeControl", withControl(FormController::remove));

  private ControlMembers() {}

  static List<String> stateNames(Control control) {
    return control instanceof FormController ? FORM_STATE : FIELD_STATE;
  }

  static @Nullable Object get(Control control, String name) {
    return switch (name) {
      case "$valid" -> control.isPending() ? Undefined.VALUE : (Object) control.isValid();
      case "$invalid" -> control.isPending() ? Undefined.VALUE : (Object) control.isInvalid();
      case "$error" -> control.table.errorObject();
      case "$pending" -> control.isPending() ? control.table.pendingObject() : Undefined.VALUE;
      case "$dirty" -> control.isDirty();
      case "$pristine" -> !control.isDirty();
      case "$changed" -> control.isChanged();
      case "$warning" -> control.extra().warnings();
      case "$name" -> control.name();
      case "$$parentForm" -> control.parent();
      default ->
          control instanceof FormController form
              ? ofForm(form, name)
              : ofField((ModelController) control, name);
    };
  }

  /** Handles the assignments that reach the control's real state, and says whether this was one. */
  static boolean set(Control control, String name, @Nullable Object value) {
    if (control instanceof ModelController field && name.equals("$viewValue")) {
      field.pipeline.setViewValue(value);
      return true;
    }
    if (control instanceof ModelController field && name.equals("$modelValue")) {
      field.pipeline.setModelValue(value);
      return true;
    }
    return false;
  }

  private static @Nullable Object ofForm(FormController form, String name) {
    return switch (name) {
      case "$submitted" -> form.isSubmitted();
      case "$$controls" -> form.controlList();
      default -> method(FORM_METHODS, name);
    };
  }

  private static @Nullable Object ofField(ModelController field, String name) {
    return switch (name) {
      case "$touched" -> field.isTouched();
      case "$untouched" -> !field.isTouched();
      case "$viewValue" -> field.viewValue();
      case "$modelValue" -> field.modelValue();
      case "$$rawModelValue" -> field.parsedValue();
      case "$$lastCommittedViewValue" -> field.committedViewValue();
      case "$parsers", "$formatters", "$viewChangeListeners" ->
          field.pipeline.stages().property(name);
      case "$options" -> field.options().exposed();
      case "$validators" -> field.validation.exposed(false);
      case "$asyncValidators" -> field.validation.exposed(true);
      default -> method(FIELD_METHODS, name);
    };
  }

  private static Object method(Map<String, ModelFunction> own, String name) {
    ModelFunction method = own.getOrDefault(name, SHARED_METHODS.get(name));
    return method == null ? NONE : method;
  }

  private static void setValidity(Control control, List<@Nullable Object> arguments) {
    String key = Values.toText(argument(arguments, 0));
    Object state = argument(arguments, 1);
    Validity otherwise = Values.isUndefined(state) ? Validity.PENDING : Validity.SKIPPED;
    Validity validity = state instanceof Boolean valid ? Validity.of(valid) : otherwise;
    Object member = argument(arguments, 2);
    if (control instanceof FormController form && member != null && member != Undefined.VALUE) {
      form.setValidityOf(member, key, validity);
    } else {
      control.setValidity(key, validity);
    }
  }

  private static void setError(Control control, List<@Nullable Object> arguments) {
    Object message = argument(arguments, 1);
    control.setError(
        Values.toText(argument(arguments, 0)),
        Values.isNullish(message) ? null : Values.toText(message));
  }

  private static void clearError(Control control, List<@Nullable Object> arguments) {
    control.clearError(Values.toText(argument(arguments, 0)));
  }

  private static void setViewValue(ModelController field, List<@Nullable Object> arguments) {
    field.setViewValue(
        argument(arguments, 0), argument(arguments, 1) instanceof String event ? event : null);
  }

  private static void override(ModelController field, List<@Nullable Object> arguments) {
    field.setOptions(field.options().child(argument(arguments, 0)));
  }

  private static ModelFunction withControl(BiConsumer<FormController, Control> body) {
    return command(
        FormController.class,
        (form, arguments) -> {
          if (argument(arguments, 0) instanceof Control control) {
            body.accept(form, control);
          }
        });
  }

  private static <C> ModelFunction action(Class<C> type, Consumer<C> body) {
    return command(type, (control, arguments) -> body.accept(control));
  }

  private static <C> ModelFunction command(
      Class<C> type, BiConsumer<C, List<@Nullable Object>> body) {
    return query(
        type,
        (control, arguments) -> {
          body.accept(control, arguments);
          return Undefined.VALUE;
        });
  }

  private static <C> ModelFunction query(
      Class<C> type, BiFunction<C, List<@Nullable Object>, Object> body) {
    return ModelFunction.tracked(
        (self, arguments) ->
            type.isInstance(self) ? body.apply(type.cast(self), arguments) : Undefined.VALUE);
  }
}
