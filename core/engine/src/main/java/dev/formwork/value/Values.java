package dev.formwork.value;

import dev.formwork.annotation.Internal;
import dev.formwork.internal.tracking.Tracking;
import dev.formwork.problem.FormworkException;
import java.lang.reflect.Type;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What JavaScript and AngularJS do with values.
 *
 * <table>
 *   <caption>The kinds of model value</caption>
 *   <tr><th>JavaScript<th>Java
 *   <tr><td>undefined, null<td>{@link Undefined#VALUE}, {@code null}
 *   <tr><td>boolean, number, string<td>{@code Boolean}, {@code Double}, {@code String}
 *   <tr><td>object, array<td>{@link ModelObject} or {@link Exposed}, {@link ModelList}
 *   <tr><td>date, regular expression<td>{@link ModelDate}, {@link ModelPattern}
 *   <tr><td>function<td>{@link ModelFunction}
 * </table>
 *
 * <p>Any other Java object may stand in a model too. Maps act as objects, and collections and
 * arrays as arrays. Of a bean or record, expressions see the properties, public fields and public
 * methods, but nothing static, nothing that it inherits from the JDK, and never a class or a class
 * loader. Changes to such objects cannot be tracked, so a watcher that reads one is polled.
 *
 * <p>Methods that take a zone use it for local dates and times; their shorter forms take UTC.
 */
public final class Values {
  private static final int DESCRIPTION_LENGTH = 200;

  private Values() {}

  /** Says whether a value is undefined. */
  public static boolean isUndefined(@Nullable Object value) {
    return value == Undefined.VALUE;
  }

  /** Says whether a value is null or undefined. */
  public static boolean isNullish(@Nullable Object value) {
    return value == null || value == Undefined.VALUE;
  }

  /** Says whether a value counts as true: all do but false, 0, NaN, "", null and undefined. */
  public static boolean isTruthy(@Nullable Object value) {
    return Coercion.isTruthy(value);
  }

  /** Says whether a value is an object of any kind, lists and dates included, but no function. */
  public static boolean isObject(@Nullable Object value) {
    Object adopted = adopt(value);
    return !Coercion.isPrimitive(adopted) && !(adopted instanceof ModelFunction);
  }

  /** Returns what JavaScript's {@code typeof} does; for null that is {@code "object"}. */
  public static String typeOf(@Nullable Object value) {
    Object adopted = adopt(value);
    if (adopted instanceof String) {
      return "string";
    }
    if (adopted instanceof Double) {
      return "number";
    }
    if (adopted instanceof Boolean) {
      return "boolean";
    }
    if (adopted instanceof ModelFunction) {
      return "function";
    }
    return isUndefined(adopted) ? "undefined" : "object";
  }

  /** Returns JavaScript's {@code Number(value)}. */
  public static double toNumber(@Nullable Object value) {
    return Coercion.toNumber(value);
  }

  /** Returns JavaScript's {@code parseInt(value, 10)}: NaN if no digits lead. */
  public static double parseInt(@Nullable Object value) {
    return NumberText.parseLeadingInteger(toText(value));
  }

  /** Returns JavaScript's {@code parseFloat(value)}: NaN if no number leads. */
  public static double parseFloat(@Nullable Object value) {
    return NumberText.parseLeadingDecimal(toText(value));
  }

  /** Returns what {@code <} compares: a date's time, another object's text, a primitive itself. */
  @Internal
  public static @Nullable Object toPrimitive(@Nullable Object value) {
    return Coercion.toPrimitive(value);
  }

  /** Returns JavaScript's {@code String(value)}. */
  public static String toText(@Nullable Object value) {
    return Coercion.toText(value, ZoneOffset.UTC);
  }

  /** Returns JavaScript's {@code String(value)}, with dates in {@code zone}. */
  public static String toText(@Nullable Object value, ZoneId zone) {
    return Coercion.toText(value, zone);
  }

  /** Says whether a value's text tells anything, unlike {@code [object Object]}. */
  @Internal
  public static boolean hasOwnText(@Nullable Object value) {
    return value != null && Coercion.hasOwnText(value);
  }

  /** Returns a value as an interpolation shows it: nothing for null or undefined, data as JSON. */
  public static String display(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    Object adopted = adopt(value);
    if (adopted == null || isUndefined(adopted)) {
      return "";
    }
    boolean asText =
        Coercion.isPrimitive(adopted)
            || adopted instanceof ModelFunction
            || (!(adopted instanceof ModelDate)
                && !ListView.isList(adopted)
                && hasOwnText(adopted));
    return asText ? toText(adopted) : Json.write(adopted);
  }

  /** Returns a short form of any value for a message. It neither fails nor is tracked. */
  public static String describe(@Nullable Object value) {
    return Tracking.ignoring(() -> JsonWriter.sketch(value, DESCRIPTION_LENGTH));
  }

  /** Removes from both ends what JavaScript counts as white space, no-break spaces included. */
  public static String trim(String text) {
    return Coercion.trim(text);
  }

  /**
   * Is {@code ===}, except that NaN is the same as itself. Java's records and value classes, whose
   * identity means nothing, are the same when they are equal.
   */
  public static boolean same(@Nullable Object a, @Nullable Object b) {
    return Equality.same(a, b);
  }

  /** Is {@code angular.equals}: compares contents, but no functions and no {@code $} properties. */
  public static boolean deepEquals(@Nullable Object a, @Nullable Object b) {
    return Equality.deep(a, b);
  }

  /** Is {@code angular.copy}. A bean's copy is a model object; an {@link Exposed} is not copied. */
  public static @Nullable Object copy(@Nullable Object value) {
    return copy(value, ZoneOffset.UTC);
  }

  /** {@linkplain #copy(Object) Copies} a value whose local dates and times are in {@code zone}. */
  public static @Nullable Object copy(@Nullable Object value, ZoneId zone) {
    return DeepCopy.ofEverything(value, zone);
  }

  /** Returns {@code target[key]}; undefined if the target is null or undefined. */
  public static @Nullable Object property(@Nullable Object target, String key) {
    return property(target, key, ZoneOffset.UTC);
  }

  /** Returns {@code target[key]}; undefined if the target is null or undefined. */
  public static @Nullable Object property(@Nullable Object target, String key, ZoneId zone) {
    return Members.get(FromJava.adopt(target, zone), key, zone);
  }

  /** Does {@code target[key] = value}, or fails if the target cannot hold it. */
  public static void setProperty(@Nullable Object target, String key, @Nullable Object value) {
    Members.set(target, key, value, ZoneOffset.UTC);
  }

  /** Does {@code target[key] = value}, or fails if the target cannot hold it. */
  public static void setProperty(
      @Nullable Object target, String key, @Nullable Object value, ZoneId zone) {
    Members.set(target, key, value, zone);
  }

  /** Returns the keys of an object, a map or a bean, or the indexes of a list; else none. */
  public static List<String> keys(@Nullable Object value) {
    return Members.keys(value);
  }

  /** Returns a model list, Java collection or array as a live list of model values; else null. */
  public static @Nullable List<@Nullable Object> asList(@Nullable Object value) {
    return asList(value, ZoneOffset.UTC);
  }

  /** Like {@link #asList(Object)}, for a list whose local dates and times are in {@code zone}. */
  @Internal
  public static @Nullable List<@Nullable Object> asList(@Nullable Object value, ZoneId zone) {
    return value != null && ListView.isList(value) ? ListView.of(value, zone) : null;
  }

  /**
   * Returns a sorted copy of {@code items}, in which equal ones keep their order. A comparison that
   * contradicts itself, as a template's may, gives some order instead of an exception.
   */
  @Internal
  public static <T extends @Nullable Object> List<T> sorted(
      List<T> items, Comparator<? super T> order) {
    return MergeSort.sorted(items, order);
  }

  /** Calls a function and returns a model value, or fails if it is no function. */
  public static @Nullable Object call(
      @Nullable Object function, @Nullable Object self, List<@Nullable Object> arguments) {
    return call(function, self, arguments, ZoneOffset.UTC);
  }

  /** Calls a function and returns a model value, or fails if it is no function. */
  public static @Nullable Object call(
      @Nullable Object function,
      @Nullable Object self,
      List<@Nullable Object> arguments,
      ZoneId zone) {
    if (!(adopt(function) instanceof ModelFunction callee)) {
      throw Failures.about("", function, " is not a function");
    }
    if (callee instanceof ZonedFunction zoned) {
      return FromJava.adopt(zoned.call(new Call(self, arguments, zone)), zone);
    }
    if (!callee.isTracked()) {
      Tracking.poll("calls a Java function");
    }
    return FromJava.adopt(callee.call(self, arguments), zone);
  }

  /**
   * Returns the model value that stands for a Java value, copying nothing. Numbers become doubles;
   * characters and enum constants, strings; {@code java.time} dates and times, model dates;
   * lambdas, functions; an optional, its content or null. Maps, lists and beans stay as they are.
   */
  public static @Nullable Object adopt(@Nullable Object value) {
    return FromJava.adopt(value, ZoneOffset.UTC);
  }

  /** {@linkplain #adopt Adopts} a value and copies its maps and collections into tracked ones. */
  public static @Nullable Object fromJava(@Nullable Object value) {
    return fromJava(value, ZoneOffset.UTC);
  }

  /** {@linkplain #fromJava(Object) Converts} a value whose local dates are in {@code zone}. */
  public static @Nullable Object fromJava(@Nullable Object value, ZoneId zone) {
    return DeepCopy.ofJavaCollections(value, zone);
  }

  /**
   * Converts a model value to a Java type: a number, text, enum, date or time, a collection or map
   * of those, or a record or bean built from an object's properties. Undefined becomes null.
   *
   * @throws FormworkException if the type cannot hold the value, as {@code int} cannot hold 1.5
   */
  @SuppressWarnings("unchecked") // Class.cast would refuse the box of a primitive type
  public static <T> @Nullable T toJava(@Nullable Object value, Class<T> type) {
    return (T) toJava(value, (Type) type);
  }

  /** Converts a model value whose dates are to be read in {@code zone}. */
  @SuppressWarnings("unchecked") // Class.cast would refuse the box of a primitive type
  public static <T> @Nullable T toJava(@Nullable Object value, Class<T> type, ZoneId zone) {
    return (T) toJava(value, (Type) type, zone);
  }

  /** Converts a model value to a generic type, as {@link #toJava(Object, Class)} does. */
  public static @Nullable Object toJava(@Nullable Object value, Type type) {
    return toJava(value, type, ZoneOffset.UTC);
  }

  /** Converts a model value to a generic type, as {@link #toJava(Object, Class)} does. */
  public static @Nullable Object toJava(@Nullable Object value, Type type, ZoneId zone) {
    return new ToJava(zone).convert(value, type);
  }

  /**
   * Adds to a text that an expression is building.
   *
   * @throws dev.formwork.problem.FormworkException if that would make it longer than a text may be
   */
  @Internal
  public static StringBuilder append(StringBuilder text, String more) {
    Failures.checkTextLength((double) text.length() + more.length());
    return text.append(more);
  }

  /** Gives an existing bean those properties of a model object that it can take, converted. */
  @Internal
  public static void writeInto(Object bean, Object properties, ZoneId zone) {
    new ToJava(zone).fill(bean, properties);
  }
}
