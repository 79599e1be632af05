package dev.formwork.runtime.internal.binding;

import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.List;

/**
 * A place in the model, such as {@code rows[2].item}.
 *
 * @param keys a {@code String} for each property and an {@code Integer} for each place in a list
 */
public record ModelPath(List<Object> keys) {
  /** The model itself. */
  public static final ModelPath ROOT = new ModelPath(List.of());

  /** Copies the keys. */
  public ModelPath {
    keys = List.copyOf(keys);
  }

  /** Whether the path leads through a list, so that it changes when rows move. */
  public boolean hasIndex() {
    for (Object key : keys) {
      if (key instanceof Integer) {
        return true;
      }
    }
    return false;
  }

  /** Takes what is at this place out of some data. An item of a list leaves null behind. */
  public void removeFrom(Object data) {
    if (keys.isEmpty()) {
      return;
    }
    Object holder = data;
    for (int i = 0; i < keys.size() - 1 && Values.isObject(holder); i++) {
      holder = Values.property(holder, keys.get(i).toString());
    }
    Object last = keys.get(keys.size() - 1);
    if (holder instanceof ModelObject object) {
      object.remove(last.toString());
    } else if (holder instanceof ModelList list
        && last instanceof Integer index
        && index < list.size()) {
      list.set(index, null);
    }
  }

  /** The place of a property or an item of what is here. */
  public ModelPath then(Object key) {
    return then(List.of(key));
  }

  ModelPath then(List<Object> more) {
    Object[] all = keys.toArray(new Object[keys.size() + more.size()]);
    for (int i = 0; i < more.size(); i++) {
      all[keys.size() + i] = more.get(i);
    }
    return new ModelPath(List.of(all));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Object key : keys) {
      if (key instanceof Integer index) {
        text.append('[').append(index.intValue()).append(']');
      } else if (isIdentifier(key.toString())) {
        text.append(text.isEmpty() ? "" : ".").append(key);
      } else {
        text.append("['").append(key.toString().replaceAll("['\\\\]", "\\\\$0")).append("']");
      }
    }
    return text.toString();
  }

  private static boolean isIdentifier(String key) {
    for (int i = 1; i < key.length(); i++) {
      if (!Character.isJavaIdentifierPart(key.charAt(i))) {
        return false;
      }
    }
    return !key.isEmpty() && Character.isJavaIdentifierStart(key.charAt(0));
  }
}
