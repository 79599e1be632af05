package dev.formwork.form;

import dev.formwork.internal.tracking.Tracking;
import dev.formwork.value.Exposed;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * When and how a control writes to the model: what {@code ng-model-options} says.
 *
 * <pre>{@code
 * field.setOptions(ModelOptions.of(Map.of("updateOn", "default blur", "debounce", 300)));
 * }</pre>
 */
public final class ModelOptions {
  /** Every input is committed at once, and invalid values stay out of the model. */
  public static final ModelOptions DEFAULTS = defaults();

  private static final String INHERIT = "$inherit";
  private static final String UPDATE_ON = "updateOn";
  private static final String UPDATE_ON_DEFAULT = "updateOnDefault";

  private final Map<String, @Nullable Object> options;
  private final List<String> updateOn;
  private final boolean updateOnDefault;
  private final boolean allowInvalid;
  private final boolean getterSetter;
  private final ModelFunction getOption =
      ModelFunction.tracked(
          (self, arguments) -> option(Values.toText(ModelFunction.argument(arguments, 0))));
  private final ModelFunction createChild =
      ModelFunction.tracked(
          (self, arguments) -> child(ModelFunction.argument(arguments, 0)).exposed());
  private final Exposed exposed =
      name ->
          switch (name) {
            case "getOption" -> getOption;
            case "createChild" -> createChild;
            default -> Undefined.VALUE;
          };

  private ModelOptions(Map<String, @Nullable Object> options) {
    this.options = options;
    this.updateOn = words(options.get(UPDATE_ON));
    this.updateOnDefault = Values.isTruthy(options.get(UPDATE_ON_DEFAULT));
    this.allowInvalid = Values.isTruthy(options.get("allowInvalid"));
    this.getterSetter = Values.isTruthy(options.get("getterSetter"));
  }

  /** Returns the defaults, overridden by these options. */
  public static ModelOptions of(Map<String, ?> options) {
    return DEFAULTS.child(Values.fromJava(options));
  }

  /**
   * Returns the options that an object states. One that it leaves out has its default, unless the
   * object says {@code '*': '$inherit'}; one that it sets to {@code '$inherit'} is taken from here.
   */
  public ModelOptions child(@Nullable Object stated) {
    return Tracking.ignoring(() -> merge(stated));
  }

  /** Returns any option by name, or undefined. */
  public @Nullable Object option(String name) {
    return options.getOrDefault(name, Undefined.VALUE);
  }

  /** Returns the events that commit the input, apart from the control's usual ones. */
  public List<String> updateOn() {
    return updateOn;
  }

  /** Says whether the control's usual events, such as typing, commit the input. */
  public boolean updateOnDefault() {
    return updateOnDefault;
  }

  /** Says whether a value that breaks a rule is written to the model all the same. */
  public boolean allowInvalid() {
    return allowInvalid;
  }

  /** Says whether a function in the model's place is called to get and to set the value. */
  public boolean getterSetter() {
    return getterSetter;
  }

  /** Returns how long to wait before committing input that the event {@code trigger} brought. */
  public Duration debounce(@Nullable String trigger) {
    Object delay = option("debounce");
    if (Values.isObject(delay)) {
      boolean usual = trigger == null || !String.join(" ", updateOn).contains(trigger);
      if (trigger != null && Values.property(delay, trigger) instanceof Double own) {
        delay = own;
      } else if (usual && Values.property(delay, "default") instanceof Double usualDelay) {
        delay = usualDelay;
      } else {
        delay = Values.property(delay, "*") instanceof Double any ? any : 0.0;
      }
    }
    double millis = Values.toNumber(delay);
    return millis > 0 ? Duration.ofMillis((int) Math.ceil(millis)) : Duration.ZERO;
  }

  /** Returns what expressions see as {@code $options}. */
  Object exposed() {
    return exposed;
  }

  private ModelOptions merge(@Nullable Object stated) {
    boolean object = Values.isObject(stated);
    boolean inheritAll = object && INHERIT.equals(Values.property(stated, "*"));
    Map<String, @Nullable Object> merged = new HashMap<>((inheritAll ? this : DEFAULTS).options);
    for (String name : object ? Values.keys(stated) : List.<String>of()) {
      Object value = Values.property(stated, name);
      if (INHERIT.equals(value)) {
        inherit(name, merged);
      } else if (name.equals(UPDATE_ON) && value instanceof String) {
        List<String> events = words(value);
        merged.put(UPDATE_ON_DEFAULT, events.contains("default"));
        merged.put(
            name, String.join(" ", events.stream().filter(e -> !e.equals("default")).toList()));
      } else if (!Values.isUndefined(value)) {
        merged.put(name, value);
      }
    }
    return new ModelOptions(merged);
  }

  private void inherit(String name, Map<String, @Nullable Object> into) {
    if (options.containsKey(name)) {
      into.put(name, options.get(name));
    }
    if (name.equals(UPDATE_ON)) {
      into.put(UPDATE_ON_DEFAULT, updateOnDefault);
    }
  }

  private static List<String> words(@Nullable Object text) {
    return text instanceof String list && !list.isBlank()
        ? Arrays.asList(list.strip().split("\\s+", -1))
        : List.of();
  }

  private static ModelOptions defaults() {
    Map<String, @Nullable Object> options = new HashMap<>();
    options.put(UPDATE_ON, "");
    options.put(UPDATE_ON_DEFAULT, true);
    options.put("debounce", 0.0);
    options.put("getterSetter", false);
    options.put("allowInvalid", false);
    options.put("timezone", null);
    return new ModelOptions(options);
  }
}
