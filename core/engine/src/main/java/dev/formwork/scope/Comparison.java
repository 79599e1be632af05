package dev.formwork.scope;

import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways in which a watcher tells that its value has changed. */
enum Comparison {
  /** JavaScript's {@code ===}. */
  REFERENCE {
    @Override
    boolean matches(@Nullable Object value, @Nullable Object remembered) {
      return Values.same(value, remembered);
    }
  },

  /** For Java lambdas, which box and build their results anew: {@code equals}, but not deeply. */
  JAVA {
    @Override
    boolean matches(@Nullable Object value, @Nullable Object remembered) {
      if (value == remembered) {
        return true;
      }
      boolean container = value instanceof Collection<?> || value instanceof Map<?, ?>;
      return value != null && !container && value.equals(remembered);
    }
  },

  /** The same items or properties, whichever list or object holds them. */
  COLLECTION {
    @Override
    boolean matches(@Nullable Object value, @Nullable Object remembered) {
      if (!Values.isObject(value)) {
        return Values.same(value, remembered);
      }
      List<?> items = Values.asList(value);
      if (items != null) {
        return remembered instanceof ModelList before && sameItems(items, before);
      }
      return remembered instanceof ModelObject before && sameProperties(value, before);
    }

    @Override
    @Nullable Object remember(@Nullable Object value) {
      if (!Values.isObject(value)) {
        return value;
      }
      List<?> items = Values.asList(value);
      if (items != null) {
        return new ModelList(items);
      }
      ModelObject copy = new ModelObject();
      for (String key : Values.keys(value)) {
        copy.put(key, Values.property(value, key));
      }
      return copy;
    }
  },

  /** Equal at every depth. */
  DEEP {
    @Override
    boolean matches(@Nullable Object value, @Nullable Object remembered) {
      return Values.deepEquals(value, remembered);
    }

    @Override
    @Nullable Object remember(@Nullable Object value) {
      return Values.copy(value);
    }
  };

  /** Says whether {@code value} is unchanged. Like {@link #remember}, it reads all that matters. */
  abstract boolean matches(@Nullable Object value, @Nullable Object remembered);

  /** Returns what to keep of {@code value} for the next comparison. */
  @Nullable Object remember(@Nullable Object value) {
    return value;
  }

  private static boolean sameItems(List<?> items, ModelList before) {
    if (items.size() != before.size()) {
      return false;
    }
    Iterator<?> earlier = before.iterator();
    for (Object item : items) {
      if (!Values.same(item, earlier.next())) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameProperties(@Nullable Object value, ModelObject before) {
    int count = 0;
    for (String key : Values.keys(value)) {
      if (!before.containsKey(key)
          || !Values.same(Values.property(value, key), before.property(key))) {
        return false;
      }
      count++;
    }
    return count == before.size();
  }
}
