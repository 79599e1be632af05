package dev.formwork.value;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One call of a built-in method, with JavaScript's ways of reading its arguments. */
record Call(@Nullable Object self, List<@Nullable Object> arguments, ZoneId zone) {

  <T> T self(Class<T> kind, String description) {
    if (!kind.isInstance(self)) {
      throw Failures.about("", self, " is not " + description);
    }
    return kind.cast(self);
  }

  @Nullable Object argument(int index) {
    return ModelFunction.argument(arguments, index);
  }

  boolean has(int index) {
    return argument(index) != Undefined.VALUE;
  }

  List<@Nullable Object> rest(int from) {
    return arguments.subList(Math.min(from, arguments.size()), arguments.size());
  }

  String text(int index) {
    return Coercion.toText(argument(index), zone);
  }

  /** Returns an argument without its fraction; NaN is 0, and the infinities are the extremes. */
  int integer(int index, int absent) {
    return has(index) ? (int) Coercion.toNumber(argument(index)) : absent;
  }

  /** Returns an argument as a position from 0 to {@code length}. */
  int clamped(int index, int absent, int length) {
    return Math.max(0, Math.min(integer(index, absent), length));
  }

  /** Returns an argument as a position from 0 to {@code length}; a negative one is from the end. */
  int position(int index, int absent, int length) {
    int position = integer(index, absent);
    return position < 0 ? Math.max(0, length + position) : Math.min(position, length);
  }

  /** Returns an argument as a language, or {@code absent}. */
  Locale locale(int index, Locale absent) {
    return has(index) ? Locale.forLanguageTag(text(index)) : absent;
  }

  /** Calls the function that was passed as an argument. */
  @Nullable Object callBack(int index, @Nullable Object... values) {
    return Values.call(argument(index), Undefined.VALUE, Arrays.asList(values), zone);
  }
}
