package dev.formwork.rule;

/**
 * How a rule's attribute is read. Either way, the field is checked again when the value changes.
 */
public enum Parameter {
  /** As text, with any <code>{{ }}</code> filled in: <code>digits="{{limit}}"</code>. */
  TEXT,
  /** As an expression: {@code match="user.password"}. */
  EXPRESSION
}
