package dev.formwork.value;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entries of a {@link ModelObject}. Listing them reads the keys, but no value until asked. */
final class ObjectEntries extends AbstractSet<Map.Entry<String, @Nullable Object>> {
  private final ModelObject object;

  ObjectEntries(ModelObject object) {
    this.object = object;
  }

  @Override
  public int size() {
    return object.size();
  }

  @Override
  public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
    Iterator<String> names = object.keys().iterator();
    return new Iterator<>() {
      private @Nullable String current;

      @Override
      public boolean hasNext() {
        return names.hasNext();
      }

      @Override
      public Map.Entry<String, @Nullable Object> next() {
        current = names.next();
        return new Property(current);
      }

      @Override
      public void remove() {
        if (current == null) {
          throw new IllegalStateException("no entry to remove");
        }
        object.remove(current);
        current = null;
      }
    };
  }

  private final class Property implements Map.Entry<String, @Nullable Object> {
    private final String key;

    Property(String key) {
      this.key = key;
    }

    @Override
    public String getKey() {
      return key;
    }

    @Override
    public @Nullable Object getValue() {
      return object.get(key);
    }

    @Override
    public @Nullable Object setValue(@Nullable Object value) {
      return object.put(key, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && key.equals(entry.getKey())
          && Objects.equals(getValue(), entry.getValue());
    }

    @Override
    public int hashCode() {
      return key.hashCode() ^ Objects.hashCode(getValue());
    }

    @Override
    public String toString() {
      return key + "=" + getValue();
    }
  }
}
