package dev.formwork.rule;

import org.osgi.annotation.versioning.ConsumerType;

/** What a {@link Rule} and an {@link AsyncRule} can say about themselves. */
@ConsumerType
public interface ValueRule extends FieldPlugin {
  /** Says how the rule's attribute is read. The default is as text. */
  default Parameter parameter() {
    return Parameter.TEXT;
  }

  /** Says whether the rule is asked about empty values. By default they pass unasked. */
  default boolean checksEmpty() {
    return false;
  }
}
