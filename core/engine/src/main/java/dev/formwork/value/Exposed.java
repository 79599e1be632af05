package dev.formwork.value;

import dev.formwork.problem.FormworkException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An object that decides for itself what expressions see of it. Scopes and controllers show their
 * {@code $}-names this way.
 *
 * <p>Nothing else of the object can be reached, and reading it is not polled: it keeps its changing
 * state in a {@link ModelObject} or a {@link ModelList}, whose reads are tracked. It is compared by
 * identity and never copied.
 */
@ConsumerType
public interface Exposed {
  /** Returns the model value of a property, or {@link Undefined#VALUE} if there is none. */
  @Nullable Object property(String name);

  /** Sets a property. Unless overridden, it refuses. */
  default void setProperty(String name, @Nullable Object value) {
    throw new FormworkException(
        FormworkException.OTHER, "cannot set \"" + name + "\": it is read-only");
  }

  /** Says whether the property exists. */
  default boolean hasProperty(String name) {
    return property(name) != Undefined.VALUE;
  }

  /** Returns the names that show when the object is enumerated or written as JSON. */
  default List<String> propertyNames() {
    return List.of();
  }

  /** Returns the text that stands for this object in JSON, or null to write its properties. */
  default @Nullable String jsonPlaceholder() {
    return null;
  }
}
