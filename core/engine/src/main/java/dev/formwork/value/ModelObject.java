package dev.formwork.value;

import dev.formwork.tracking.Source;
import dev.formwork.tracking.Tracking;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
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
  /** Open addressing. Slots that are absent and unread are dropped when the table is rebuilt. */
  private @Nullable Slot @Nullable [] table;

  private int slots;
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
    List<Slot> present = new ArrayList<>(size);
    for (int i = 0; table != null && i < table.length; i++) {
      Slot slot = table[i];
      if (slot != null && slot.isPresent()) {
        present.add(slot);
      }
    }
    present.sort(Comparator.comparingLong(ModelObject::rank));
    return List.copyOf(present.stream().map(slot -> slot.key).toList());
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
    @Nullable Slot[] slotTable = table;
    return slotTable == null ? null : slotTable[position(slotTable, key)];
  }

  /** Returns where {@code key} is, or the free place where it belongs. */
  private static int position(@Nullable Slot[] slotTable, String key) {
    int mask = slotTable.length - 1;
    int hash = key.hashCode();
    int spread = hash * 0x9E3779B9;
    for (int i = (spread ^ (spread >>> 16)) & mask; ; i = (i + 1) & mask) {
      Slot slot = slotTable[i];
      if (slot == null || (slot.key.hashCode() == hash && slot.key.equals(key))) {
        return i;
      }
    }
  }

  private Slot insert(String key) {
    @Nullable Slot[] slotTable = table;
    if (slotTable == null || (slots + 1) * 4 > slotTable.length * 3) {
      slotTable = rebuild();
    }
    Slot slot = new Slot(key);
    slotTable[position(slotTable, key)] = slot;
    slots++;
    return slot;
  }

  private @Nullable Slot[] rebuild() {
    List<Slot> kept = new ArrayList<>(slots);
    for (int i = 0; table != null && i < table.length; i++) {
      Slot slot = table[i];
      if (slot != null && (slot.isPresent() || slot.hasReaders())) {
        kept.add(slot);
      }
    }
    slots = kept.size();
    @Nullable Slot[] rebuilt = new Slot[Math.max(4, Integer.highestOneBit(slots) * 4)];
    for (Slot slot : kept) {
      rebuilt[position(rebuilt, slot.key)] = slot;
    }
    table = rebuilt;
    return rebuilt;
  }
}
