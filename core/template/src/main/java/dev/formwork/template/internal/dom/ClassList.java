package dev.formwork.template.internal.dom;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The classes of an element, in their order. It is immutable.
 *
 * <p>A control has some eight classes, and the thousands of controls in all open forms have only a
 * few dozen different lists between them. So equal lists are shared, and their text with them,
 * through a table of fixed size in which a newcomer simply takes the place of what was there.
 */
final class ClassList {
  private static final int PLACES = 4096;
  private static final int LONGEST_SHARED = 500;
  private static final AtomicReferenceArray<@Nullable ClassList> RECENT =
      new AtomicReferenceArray<>(PLACES);

  private final String[] names;
  private final String text;

  private ClassList(String[] names) {
    this.names = names;
    this.text = String.join(" ", names);
  }

  static ClassList of(List<String> names) {
    return shared(names.toArray(String[]::new));
  }

  boolean contains(String name) {
    return indexOf(name) >= 0;
  }

  /** Returns the list with a name added at the end if it is absent, and else without it. */
  ClassList toggled(String name) {
    int at = indexOf(name);
    String[] next = Arrays.copyOf(names, names.length + (at < 0 ? 1 : -1));
    if (at < 0) {
      next[names.length] = name;
    } else {
      System.arraycopy(names, at + 1, next, at, next.length - at);
    }
    return shared(next);
  }

  /** Returns the value of the {@code class} attribute. */
  String text() {
    return text;
  }

  private int indexOf(String name) {
    int hash = name.hashCode();
    for (int at = 0; at < names.length; at++) {
      if (names[at].hashCode() == hash && names[at].equals(name)) {
        return at;
      }
    }
    return -1;
  }

  private static ClassList shared(String[] names) {
    int hash = Arrays.hashCode(names);
    int place = (hash ^ (hash >>> 16)) & (PLACES - 1);
    ClassList known = RECENT.get(place);
    if (known != null && Arrays.equals(known.names, names)) {
      return known;
    }
    ClassList list = new ClassList(names);
    if (list.text.length() <= LONGEST_SHARED) {
      RECENT.set(place, list);
    }
    return list;
  }
}
