package dev.formwork.form;

import dev.formwork.internal.tracking.Source;
import dev.formwork.internal.tracking.Tracking;
import dev.formwork.problem.Location;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The four values that one field holds, and the moves between them.
 *
 * <p>{@code viewValue} is what the user sees. It becomes {@code committed} when the options allow,
 * and {@code parsed} by way of the parsers. If the checks accept that, it is the {@code modelValue}
 * and is written to the scope; if not, undefined is. In the other direction a watcher compares the
 * scope with {@code modelValue}: a difference means that someone else wrote it, and all four start
 * again from there. Both ends are NaN until that watcher first runs. It alone reads the pipeline as
 * a source, which is cheaper than tracking the field's aspects.
 */
final class ValuePipeline extends Source implements Function<Scope, @Nullable Object> {
  private static final Double UNSET = Double.NaN;

  @Nullable Object viewValue = UNSET;
  @Nullable Object committed = Undefined.VALUE;
  @Nullable Object parsed = Undefined.VALUE;
  @Nullable Object modelValue = UNSET;
  Runnable renderer = () -> {};
  boolean hidesBadInput;

  private final ModelController field;
  private List<Conversion> parsers = List.of();
  private List<Conversion> formatters = List.of();
  private List<Runnable> changeListeners = List.of();
  private List<Runnable> readListeners = List.of();
  private @Nullable ModelObject stages;
  private Registration debounce = Registration.NONE;

  /** How the parsers fared, or skipped when the value came from the model. */
  private Validity parsing = Validity.SKIPPED;

  @Nullable Object first = FirstValue.EMPTY;
  private boolean differs;

  private String parseKey = BadInput.PARSE.key();

  ValuePipeline(ModelController field) {
    this.field = field;
  }

  static boolean isUnset(@Nullable Object value) {
    return value instanceof Double number && number.isNaN();
  }

  void watchModel(@Nullable Location location) {
    Watch watch = Watch.tracked(field.expression().text(), this);
    field.scope().watch(watch.at(location), (value, previous) -> {});
  }

  Registration addParser(Conversion parser) {
    parsers = ImmutableLists.with(parsers, parser);
    return () -> parsers = ImmutableLists.without(parsers, parser);
  }

  Registration addFormatter(Conversion formatter) {
    formatters = ImmutableLists.with(formatters, 0, formatter);
    return () -> formatters = ImmutableLists.without(formatters, formatter);
  }

  Registration addChangeListener(Runnable listener) {
    changeListeners = ImmutableLists.with(changeListeners, listener);
    return () -> changeListeners = ImmutableLists.without(changeListeners, listener);
  }

  Registration addReadListener(Runnable listener) {
    readListeners = ImmutableLists.with(readListeners, listener);
    return () -> readListeners = ImmutableLists.without(readListeners, listener);
  }

  /** Has the model's watcher run again, if anyone listens to it. */
  void readAgain() {
    if (!readListeners.isEmpty()) {
      changed();
    }
  }

  /** The parsers, formatters and change listeners, as lists for expressions to look at. */
  ModelObject stages() {
    if (stages == null) {
      stages = new ModelObject();
    }
    outline(stages, "$parsers", parsers.size());
    outline(stages, "$formatters", formatters.size());
    outline(stages, "$viewChangeListeners", changeListeners.size());
    return stages;
  }

  private static void outline(ModelObject stages, String name, int count) {
    if (!(stages.get(name) instanceof ModelList known && known.size() == count)) {
      stages.put(name, new ModelList(Collections.nCopies(count, ControlMembers.OPAQUE)));
    }
  }

  void setViewValue(@Nullable Object value) {
    viewValue = value;
    field.mark(Aspect.VIEW_VALUE);
  }

  void setModelValue(@Nullable Object value) {
    modelValue = value;
    field.mark(Aspect.MODEL_VALUE);
    changed();
  }

  /**
   * Says whether it committed at once. As in AngularJS, input that is held back starts no digest.
   */
  boolean commitAfterDebounce(@Nullable String trigger) {
    Duration delay = field.options().debounce(trigger);
    if (delay.isZero()) {
      field.scope().apply(this::commit);
    } else {
      debounce.remove();
      // Not the scope's timer: text typed into a row that then disappears still reaches the model.
      debounce = field.scope().digest().timeout(delay, this::commit);
    }
    return delay.isZero();
  }

  void commit() {
    stopDebounce();
    if (identical(committed, viewValue) && !(hidesBadInput && "".equals(viewValue))) {
      return;
    }
    boolean edited = !identical(committed, viewValue);
    setCommitted(viewValue);
    if (!field.isDirty()) {
      field.setDirty();
    }
    if (edited) {
      field.forgetSetErrors();
    }
    parseAndCheck();
  }

  void rollback() {
    stopDebounce();
    setViewValue(committed);
    renderer.run();
  }

  void validate() {
    if (isUnset(modelValue)) {
      return;
    }
    Object candidate = parsed;
    Object before = modelValue;
    Validity known = validityIgnoringUnchecked();
    boolean allowInvalid = field.options().allowInvalid();
    check(
        acceptable -> {
          if (!allowInvalid && known != Validity.of(acceptable)) {
            store(acceptable ? candidate : Undefined.VALUE, before);
          }
        });
  }

  void recheck(boolean converted) {
    if (isUnset(modelValue)) {
      return;
    }
    boolean typed = parsing != Validity.SKIPPED;
    if (converted && typed) {
      parseAndCheck();
      return;
    }
    if (converted && identical(viewValue, committed)) {
      show(format(parsed));
    }
    check(
        acceptable -> {
          if (acceptable) {
            store(parsed, modelValue);
          } else if (typed && !field.options().allowInvalid()) {
            store(Undefined.VALUE, modelValue);
          }
        });
  }

  /** Takes in a write to the model that the watcher has yet to see, lest a check overwrite it. */
  void catchUp() {
    if (!isUnset(modelValue)) {
      Tracking.ignoring(this::followModel);
    }
  }

  /** Brings the model's value to the view. */
  void present() {
    if (show(format(modelValue))) {
      check(modelValue, acceptable -> {});
    }
  }

  /** Brings {@code $changed} up to date. What a pristine field holds is its first value. */
  void compareWithFirst() {
    boolean empty = parsing != Validity.INVALID && field.isEmpty(committed);
    if (!field.isDirty()) {
      first = empty ? FirstValue.EMPTY : parsed;
    }
    if (FirstValue.matches(first, parsed, empty) == differs) {
      differs = !differs;
      field.extra().countChange(differs);
    }
  }

  /** Is the model's watcher. */
  @Override
  public @Nullable Object apply(Scope scope) {
    Object value = followModel();
    if (!readListeners.isEmpty()) {
      Tracking.ignoring(this::tellReadListeners);
    }
    return value;
  }

  boolean tellReadListeners() {
    readListeners.forEach(field.scope()::apply);
    return true;
  }

  private @Nullable Object followModel() {
    Object value = ModelAccess.read(field.scope(), field.expression(), field.options());
    read();
    if (!Values.same(value, modelValue)) {
      Tracking.ignoring(() -> adopt(value));
    }
    return value;
  }

  private boolean adopt(@Nullable Object value) {
    modelValue = value;
    parsed = value;
    parsing = Validity.SKIPPED;
    field.mark(Aspect.MODEL_VALUE);
    present();
    compareWithFirst();
    reviseForm();
    return true;
  }

  private void reviseForm() {
    FormController form = field.owner();
    if (form != null) {
      form.revise();
    }
  }

  private @Nullable Object format(@Nullable Object model) {
    Object value = model;
    for (Conversion formatter : formatters) {
      value = formatter.convert(value);
    }
    return value;
  }

  private boolean show(@Nullable Object value) {
    if (identical(viewValue, value)) {
      return false;
    }
    setViewValue(value);
    setCommitted(value);
    renderer.run();
    return true;
  }

  private void parseAndCheck() {
    ValidityFlow.set(field, parseKey, Validity.SKIPPED, null);
    parse();
    compareWithFirst();
    if (isUnset(modelValue)) {
      setModelValue(ModelAccess.read(field.scope(), field.expression(), field.options()));
    }
    Object candidate = parsed;
    Object before = modelValue;
    if (field.options().allowInvalid()) {
      store(candidate, before);
      check(candidate, acceptable -> {});
    } else {
      check(acceptable -> store(acceptable ? candidate : Undefined.VALUE, before));
    }
  }

  private void parse() {
    Object value = committed;
    parseKey = BadInput.PARSE.key();
    parsing = Values.isUndefined(value) ? Validity.SKIPPED : Validity.VALID;
    for (int i = 0; i < parsers.size() && parsing == Validity.VALID; i++) {
      value = convert(parsers.get(i), value);
      if (value instanceof BadInput bad) {
        parseKey = bad.key();
        value = Undefined.VALUE;
      }
      parsing = Validity.of(!Values.isUndefined(value));
    }
    parsed = value;
    field.mark(Aspect.MODEL_VALUE);
  }

  /** A parser that throws has refused the input: the model must not keep an older value. */
  private @Nullable Object convert(Conversion parser, @Nullable Object value) {
    try {
      Object result = parser.convert(value);
      return result instanceof BadInput || result == value
          ? result
          : Values.fromJava(result, field.zone());
    } catch (RuntimeException | LinkageError failure) {
      field.scope().digest().report(failure);
      return BadInput.PARSE;
    }
  }

  private void check(Consumer<Boolean> done) {
    check(parsed, done);
  }

  private void check(@Nullable Object value, Consumer<Boolean> done) {
    FormController form = field.owner();
    if (form != null && form.skipsRules()) {
      field.validation.skipAll();
      ValidityFlow.set(field, parseKey, Validity.SKIPPED, null);
      done.accept(true);
    } else if (parsing == Validity.INVALID) {
      field.validation.skipAll();
      ValidityFlow.set(field, parseKey, parsing, Verdict.invalid());
      done.accept(false);
    } else {
      ValidityFlow.set(field, parseKey, parsing, null);
      field.validation.run(value, committed, done);
    }
  }

  private void store(@Nullable Object value, @Nullable Object before) {
    setModelValue(value);
    if (!identical(value, before)) {
      Object kept = ModelAccess.write(field.scope(), field.expression(), field.options(), value);
      if (!Values.same(kept, value)) {
        setModelValue(kept);
      }
      reviseForm();
      changeListeners.forEach(field.scope()::apply);
    }
  }

  private void setCommitted(@Nullable Object value) {
    committed = value;
    field.mark(Aspect.VIEW_VALUE);
    field.announce();
  }

  private void stopDebounce() {
    debounce.remove();
    debounce = Registration.NONE;
  }

  /**
   * A rule that could not be checked makes the field invalid, but has kept nothing from the model.
   */
  private Validity validityIgnoringUnchecked() {
    boolean onlyUnchecked =
        field.table.overall() == Validity.INVALID
            && field.table.invalidKeys() == 1
            && field.validity(Control.UNCHECKED) == Validity.INVALID;
    return onlyUnchecked ? Validity.VALID : field.table.overall();
  }

  /** JavaScript's {@code ===}, under which NaN differs from itself. */
  private static boolean identical(@Nullable Object one, @Nullable Object other) {
    return Values.same(one, other) && !isUnset(one);
  }
}
