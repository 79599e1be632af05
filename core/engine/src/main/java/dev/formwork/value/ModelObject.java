package dev.formwork.value;

import dev.formwork.internal.tracking.Source;
import dev.formwork.internal.tracking.Tracking;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript object: a map from names to model values that knows who read what.
 *
 * <pre>{@code
 * ModelObject guest = ModelObject.of("name", "Zoë", "age", 31);
 * guest.get("age");        // 31.0
 * guest.property("city");  // Undefined.VALUE
 * }</pre>
 *
 * <p>A watcher that read a property, even a missing one, runs again when that property changes; one
 * that listed the keys, when a key comes or goes. Writing the value that is there disturbs nobody.
 *
 * <p>Keys are in JavaScript's order: whole numbers ascending, then the rest as they were added.
 * Values are {@linkplain Values#adopt adopted} on the way in. {@code equals} is that of any map;
 * expressions compare by identity. The object belongs to one open form and is not thread-safe.
 */
public final class ModelObject extends AbstractMap<String, @Nullable Object> {
  private static final int FEW = 16;
  private static final Slot[] NONE = {};

  /** Most objects have few slots, which are searched in a row; {@link #many} takes over later. */
  private Slot[] few = NONE;

  private @Nullable Map<String, Slot> many;
  private int slotCount;
  private int size;
  private int nextOrder;
  private @Nullable Source keySource;
  private @Nullable List<String> orderedKeys;

  /** Makes an empty object. */
  public ModelObject() {}

  /** Makes an object with the entries of {@code properties}; their values are not copied. */
  public ModelObject(Map<String, ? extends @Nullable Object> properties) {
    putAll(properties);
  }

  /** Makes an object from alternating keys and values, {@linkplain Values#fromJava converted}. */
  public static ModelObject of(@Nullable Object... keysAndValues) {
    ModelObject object = new ModelObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (!(keysAndValues[i] instanceof String key) || i + 1 == keysAndValues.length) {
        throw new IllegalArgumentException("argument " + i + " is not a key followed by a value");
      }
      object.put(key, Values.fromJava(keysAndValues[i + 1]));
    }
    return object;
  }

  /** Returns a property as expressions read it: undefined if it is absent. */
  public @Nullable Object property(String key) {
    return getOrDefault(key, Undefined.VALUE);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return getOrDefault(key, null);
  }

  /** Returns the value, even a null or undefined one, or else {@code absent}, in one look-up. */
  @Override
  public @Nullable Object getOrDefault(@Nullable Object key, @Nullable Object absent) {
    Slot slot = read(key);
    return slot != null && slot.isPresent() ? slot.value : absent;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    Slot slot = read(key);
    return slot != null && slot.isPresent();
  }

  @Override
  public @Nullable Object put(String key, @Nullable Object value) {
    Object adopted = Values.adopt(value);
    Slot slot = find(key);
    if (slot == null) {
      slot = insert(key);
    }
    Object old = slot.value;
    slot.value = adopted;
    if (!slot.isPresent()) {
      slot.order = nextOrder++;
      size++;
      keysChanged(slot);
    } else if (!Equality.indistinguishable(old, adopted)) {
      slot.changed();
    }
    return old;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    Slot slot = key instanceof String name ? find(name) : null;
    if (slot == null || !slot.isPresent()) {
      return null;
    }
    Object old = slot.value;
    slot.value = null;
    slot.order = Slot.ABSENT;
    size--;
    keysChanged(slot);
    return old;
  }

  @Override
  public int size() {
    readKeys();
    return size;
  }

  /** Returns the keys as they are now; later changes do not show in the list. */
  public List<String> keys() {
    readKeys();
    List<String> keys = orderedKeys;
    if (keys == null) {
      keys = orderKeys();
      orderedKeys = keys;
    }
    return keys;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return new ObjectEntries(this);
  }

  @Override
  public String toString() {
    return Values.describe(this);
  }

  private List<String> orderKeys() {
    if (size == 0) {
      return List.of();
    }
    if (many == null && size == slotCount && fewAreInOrder()) {
      String[] keys = new String[size];
      for (int i = 0; i < size; i++) {
        keys[i] = few[i].key;
      }
      return List.of(keys);
    }
    List<Slot> present = slots();
    present.removeIf(slot -> !slot.isPresent());
    present.sort(Comparator.comparingLong(ModelObject::rank));
    String[] keys = new String[present.size()];
    Arrays.setAll(keys, index -> present.get(index).key);
    return List.of(keys);
  }

  private boolean fewAreInOrder() {
    for (int i = 1; i < slotCount; i++) {
      if (rank(few[i - 1]) > rank(few[i])) {
        return false;
      }
    }
    return true;
  }

  private static long rank(Slot slot) {
    long index = NumberText.arrayIndex(slot.key);
    return index >= 0 ? index : (1L << 32) + slot.order;
  }

  private void readKeys() {
    if (Tracking.isActive()) {
      if (keySource == null) {
        keySource = new Source();
      }
      keySource.read();
    }
  }

  private void keysChanged(Slot slot) {
    orderedKeys = null;
    slot.changed();
    if (keySource != null) {
      keySource.changed();
    }
  }

  private @Nullable Slot read(@Nullable Object key) {
    if (!(key instanceof String name)) {
      return null;
    }
    Slot slot = find(name);
    if (slot == null) {
      if (!Tracking.isActive()) {
        return null;
      }
      slot = insert(name);
    }
    slot.read();
    return slot;
  }

  private @Nullable Slot find(String key) {
    if (many != null) {
      return many.get(key);
    }
    int hash = key.hashCode();
    for (int i = 0; i < slotCount; i++) {
      Slot slot = few[i];
      if (slot.key.hashCode() == hash && slot.key.equals(key)) {
        return slot;
      }
    }
    return null;
  }

  private Slot insert(String key) {
    if (slotCount >= FEW && Integer.bitCount(slotCount) == 1) {
      sweep();
    }
    Slot slot = new Slot(key);
    if (many != null) {
      many.put(key, slot);
    } else {
      if (slotCount == few.length) {
        few = Arrays.copyOf(few, Math.max(2, slotCount * 2));
      }
      few[slotCount] = slot;
    }
    slotCount++;
    return slot;
  }

  /**
   * Makes room. Slots that are absent and unread are dropped if they are the majority, so that
   * looking up ever new keys leaks nothing and sweeps stay rare.
   */
  private void sweep() {
    List<Slot> all = slots();
    List<Slot> used = all.stream().filter(slot -> slot.isPresent() || slot.hasReaders()).toList();
    boolean drops = used.size() * 2 <= all.size();
    if (drops || many == null) {
      Map<String, Slot> kept = new HashMap<>();
      (drops ? used : all).forEach(slot -> kept.put(slot.key, slot));
      many = kept;
      few = NONE;
      slotCount = kept.size();
    }
  }

  private List<Slot> slots() {
    return new ArrayList<>(many != null ? many.values() : Arrays.asList(few).subList(0, slotCount));
  }
}
