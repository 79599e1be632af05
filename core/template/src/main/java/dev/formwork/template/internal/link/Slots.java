package dev.formwork.template.internal.link;

import dev.formwork.scope.Scope;
import java.util.Optional;

/** What was written between a component's tags, sorted into the slots that it declares. */
public interface Slots {
  /** The name of the slot for all that no other slot takes. */
  String DEFAULT = "";

  /** Says whether the component declares this slot. */
  boolean declares(String slot);

  /** Returns the content of a slot, unless it is empty or only white space. */
  Optional<Transclusion> content(String slot);

  /** Makes a scope that inherits from the one outside the component and ends with {@code host}. */
  Scope newScope(Scope host);
}
