package dev.formwork.form;

import dev.formwork.annotation.Internal;
import dev.formwork.expression.Expression;
import dev.formwork.plugin.Plugin;
import dev.formwork.problem.Location;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.value.ModelDate;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One field: it carries values between what the user sees and a place in the model.
 *
 * <pre>
 * setViewValue → commit → parsers → checks → model → change listeners
 * model → formatters → render → checks
 * </pre>
 *
 * <p>Input that a parser or a check refuses stays in the view and leaves the model undefined.
 * {@link FormController} has an example.
 */
public final class ModelController extends Control {
  private static final int LARGEST_OFFSET_MINUTES = 18 * 60;

  final Validation validation = new Validation(this);
  final ValuePipeline pipeline;
  private final Expression expression;
  private final @Nullable Location location;
  private ModelOptions options = ModelOptions.DEFAULTS;
  private Predicate<@Nullable Object> emptiness = ModelController::isBlank;
  private Supplier<? extends List<? extends Plugin>> plugins = List::of;
  private boolean touched;

  /**
   * Makes a field in no form. It takes its first value from the model in the next digest.
   *
   * @param expression the place in the model, as {@code ng-model} names it
   * @param location where a template declares the field, if one does
   */
  @Internal
  public ModelController(
      Scope scope, String name, Expression expression, @Nullable Location location) {
    super(scope, name, false);
    this.expression = expression;
    this.location = location;
    this.pipeline = new ValuePipeline(this);
    pipeline.watchModel(location);
  }

  /** Returns what a parser answers for input that it cannot read; {@code key} names the error. */
  public static Object badInput(String key) {
    return new BadInput(key);
  }

  /** Returns the expression that names the field's place in the model. */
  public Expression expression() {
    return expression;
  }

  /** Returns where a template declares the field, if one does. */
  public @Nullable Location location() {
    return location;
  }

  /** Returns the plugins that are checking or converting the field's value now. */
  public List<? extends Plugin> plugins() {
    return plugins.get();
  }

  /** Says who knows the field's {@link #plugins}. For whatever attaches them. */
  @Internal
  public void setPlugins(Supplier<? extends List<? extends Plugin>> attached) {
    plugins = attached;
  }

  /**
   * Adds a rule and checks the field. Empty values pass; all others are converted to {@code type}.
   */
  public <T> ModelController rule(String key, Class<T> type, Predicate<T> holds) {
    return checked(
        () ->
            addCheck(
                key,
                (model, view) -> {
                  T value = convert(model, type);
                  return Verdict.of(value == null || holds.test(value));
                }));
  }

  /** Like {@link #rule}, for a rule that answers later. The field is pending until it does. */
  public <T> ModelController asyncRule(
      String key, Class<T> type, Function<T, CompletionStage<Verdict>> check) {
    return checked(
        () ->
            addAsyncCheck(
                key,
                (model, view) -> {
                  T value = convert(model, type);
                  return value == null
                      ? CompletableFuture.completedFuture(Verdict.valid())
                      : check.apply(value);
                }));
  }

  /**
   * Adds a check in place of any with this key. It is first asked when the field next validates.
   */
  public Registration addCheck(String key, Check check) {
    return validation.add(key, check);
  }

  /** Like {@link #addCheck}, for a check that answers later. */
  public Registration addAsyncCheck(String key, AsyncCheck check) {
    return validation.addAsync(key, check);
  }

  /** Adds a parser, which gets what the earlier ones made of the input. */
  public Registration addParser(Conversion parser) {
    return pipeline.addParser(parser);
  }

  /** Adds a formatter, which gets the model's value before the earlier ones do. */
  public Registration addFormatter(Conversion formatter) {
    return pipeline.addFormatter(formatter);
  }

  /** Calls {@code listener} each time the field has written to the model, as {@code ng-change}. */
  public Registration onChange(Runnable listener) {
    return pipeline.addChangeListener(listener);
  }

  /**
   * Calls {@code listener}, in a digest, whenever the field may have come to stand for another
   * property: its expression leads through other objects, it or a form around it has been moved or
   * renamed, or the plugins have been swapped. It is called at other times too. Unlike a watcher,
   * it costs next to no memory.
   */
  @Internal
  public Registration onRebound(Runnable listener) {
    return pipeline.addReadListener(listener);
  }

  /** Calls the listeners of {@link #onRebound} now. For whatever attaches the field's plugins. */
  @Internal
  public void rebound() {
    pipeline.tellReadListeners();
  }

  /** Sets what shows {@link #viewValue} when it has changed other than by the user's input. */
  public void setRenderer(Runnable renderer) {
    pipeline.renderer = renderer;
  }

  /** Returns what shows the view value, so that a new renderer can build on it. */
  public Runnable renderer() {
    return pipeline.renderer;
  }

  /** Sets which values count as empty. Undefined, null, NaN and the empty text do by default. */
  public void setEmptiness(Predicate<@Nullable Object> isEmpty) {
    emptiness = isEmpty;
  }

  /** Says whether a value counts as empty for this field. */
  public boolean isEmpty(@Nullable Object value) {
    return emptiness.test(value);
  }

  /**
   * Says that the view reports input which it cannot read as the empty text, as a browser's number
   * field does. An empty text is then parsed each time, since it may stand for something new.
   */
  @Internal
  public void setHidesBadInput() {
    pipeline.hidesBadInput = true;
  }

  /** Returns the options in force. */
  public ModelOptions options() {
    return options;
  }

  /** Returns the zone of the field's dates: that of its {@code timezone} option, or the user's. */
  public ZoneId zone() {
    if (options.option("timezone") instanceof String name) {
      OptionalInt minutes = ModelDate.offsetMinutes(name);
      if (minutes.isPresent() && Math.abs(minutes.getAsInt()) <= LARGEST_OFFSET_MINUTES) {
        return ZoneOffset.ofTotalSeconds(minutes.getAsInt() * 60);
      }
    }
    return scope().zone();
  }

  /** Sets when input is committed, and whether invalid values reach the model. */
  public void setOptions(ModelOptions options) {
    this.options = options;
    announce();
  }

  /**
   * Throws {@code nonassign} unless the field, with its present options, can write to the model.
   */
  @Internal
  public void requireWritable() {
    if (!options.getterSetter()) {
      ModelAccess.requireAssignable(expression);
    }
  }

  /** Returns what the view shows, committed or not. It is NaN until the first digest. */
  public @Nullable Object viewValue() {
    read(Aspect.VIEW_VALUE);
    return pipeline.viewValue;
  }

  /** Returns the input that was last committed or rendered, which is what the checks judged. */
  public @Nullable Object committedViewValue() {
    read(Aspect.VIEW_VALUE);
    return pipeline.committed;
  }

  /** Returns the value that the field holds the model to have. It is NaN until the first digest. */
  public @Nullable Object modelValue() {
    read(Aspect.MODEL_VALUE);
    return pipeline.modelValue;
  }

  /** Returns what the parsers made of the input, whether or not the checks let it through. */
  public @Nullable Object parsedValue() {
    read(Aspect.MODEL_VALUE);
    return pipeline.parsed;
  }

  /** Takes the user's input, and commits it now or later as the options say. */
  public void setViewValue(@Nullable Object value) {
    setViewValue(value, null);
  }

  /** Takes the user's input that came with the event {@code trigger}, which picks the debounce. */
  public void setViewValue(@Nullable Object value, @Nullable String trigger) {
    scope()
        .digest()
        .access(
            () -> {
              pipeline.setViewValue(Values.fromJava(value, zone()));
              return options.updateOnDefault() && pipeline.commitAfterDebounce(trigger);
            });
  }

  /** Commits the input, after that event's debounce, because an {@code updateOn} event came. */
  public void commitOn(String trigger) {
    scope().digest().access(() -> pipeline.commitAfterDebounce(trigger));
  }

  @Override
  public void commitViewValue() {
    scope().apply(pipeline::commit);
  }

  @Override
  public void rollbackViewValue() {
    scope().apply(pipeline::rollback);
  }

  /** Runs the checks again. If validity changes, the model is cleared or restored to match. */
  public void validate() {
    scope().apply(pipeline::validate);
  }

  /**
   * Runs the checks again after they have been replaced. A value that the user has not changed is
   * never cleared from the model.
   *
   * @param converted whether parsers or formatters have been replaced as well
   */
  public void recheck(boolean converted) {
    scope().apply(() -> pipeline.recheck(converted));
  }

  /** Formats the model's value again and, if the view should differ, renders and checks it. */
  public void processModelValue() {
    scope().apply(pipeline::present);
  }

  /** Returns what {@link #isChanged} compares with, which is undefined if the field was empty. */
  @Internal
  public @Nullable Object firstValue() {
    return pipeline.first == FirstValue.EMPTY ? Undefined.VALUE : pipeline.first;
  }

  /** Gives a dirty field the {@link #firstValue} of one whose place it takes. */
  @Internal
  public void setFirstValue(@Nullable Object value) {
    scope()
        .apply(
            () -> {
              pipeline.first = Values.isUndefined(value) ? FirstValue.EMPTY : value;
              pipeline.compareWithFirst();
            });
  }

  /** Says whether the user has been to the field and left it. */
  public boolean isTouched() {
    read(Aspect.TOUCHED);
    return touched;
  }

  /** Marks the field as visited. */
  public void setTouched() {
    markTouched(true);
  }

  @Override
  public void setUntouched() {
    markTouched(false);
  }

  @Override
  public void setPristine() {
    scope()
        .apply(
            () -> {
              markDirty(false);
              pipeline.compareWithFirst();
            });
  }

  @Override
  void moved() {
    pipeline.readAgain();
  }

  private <T> @Nullable T convert(@Nullable Object value, Class<T> type) {
    return isEmpty(value) ? null : Values.toJava(value, type, zone());
  }

  private void markTouched(boolean now) {
    scope()
        .apply(
            () -> {
              touched = flip(Aspect.TOUCHED, touched, now);
              announce();
            });
  }

  private ModelController checked(Runnable addition) {
    scope()
        .apply(
            () -> {
              addition.run();
              pipeline.recheck(false);
            });
    return this;
  }

  private static boolean isBlank(@Nullable Object value) {
    return Values.isNullish(value) || "".equals(value) || ValuePipeline.isUnset(value);
  }
}
