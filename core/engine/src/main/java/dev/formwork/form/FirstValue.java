package dev.formwork.form;

import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * What a field held when it was last pristine, which {@code $changed} compares with. Values count
 * and not their spelling: {@code 1.0} is still 1, and a field that is emptied again has not changed
 * although undefined has become the empty text.
 */
final class FirstValue {
  /** Stands for any value that the field counted as empty. */
  static final Object EMPTY = new Object();

  private FirstValue() {}

  static boolean matches(@Nullable Object first, @Nullable Object other, boolean otherEmpty) {
    boolean empty = first == EMPTY;
    return (empty || otherEmpty) ? empty == otherEmpty : Values.deepEquals(first, other);
  }
}
