package dev.formwork.form;

import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * What a field held when it was last pristine, which {@code $changed} compares with. Values count
 * and not their spelling: {@code 1.0} is still 1, and a field that is emptied again has not changed
 * although undefined has become the empty text.
 *
 * @param empty whether the field counted it as empty
 */
record FirstValue(@Nullable Object value, boolean empty) {
  static final FirstValue EMPTY = new FirstValue(null, true);

  boolean matches(@Nullable Object other, boolean otherEmpty) {
    return (empty || otherEmpty) ? empty == otherEmpty : Values.deepEquals(value, other);
  }
}
