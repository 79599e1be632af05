package dev.formwork.form;

import java.util.List;

/**
 * The parts of a control's state that are tracked apart, so that the thousand rows which ask
 * whether a form was submitted are left alone when its validity changes.
 */
enum Aspect {
  VALIDITY("$valid", "$invalid", "$pending"),
  RULES,
  DIRTY("$dirty", "$pristine"),
  CHANGED("$changed"),
  TOUCHED("$touched", "$untouched"),
  SUBMITTED("$submitted"),
  NAME("$name"),
  VIEW_VALUE,
  MODEL_VALUE,
  FAMILY,
  SKIPPING;

  static final int COUNT = values().length;

  /** The names that an expression may overwrite, until the control next sets this state itself. */
  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> names;

  Aspect(String... names) {
    this.names = List.of(names);
  }

  /** Returns the aspect's place in a control's array of sources, which is smaller than a map. */
  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }
}
