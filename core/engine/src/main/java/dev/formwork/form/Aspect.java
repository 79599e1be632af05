package dev.formwork.form;

import java.util.List;

/**
 * The parts of a control's state that are tracked apart, so that the thousand rows which ask
 * whether a form was submitted are left alone when its validity changes.
 *
 * <p>A field has few readers, and there are many fields. So it tracks as one the aspects that
 * change together, and those that hardly ever change.
 */
enum Aspect {
  VALIDITY(0, "$valid", "$invalid", "$pending"),
  RULES(0),
  DIRTY(1, "$dirty", "$pristine"),
  CHANGED(1, "$changed"),
  TOUCHED(1, "$touched", "$untouched"),
  SUBMITTED(1, "$submitted"),
  NAME(1, "$name"),
  VIEW_VALUE(2),
  MODEL_VALUE(3),
  FAMILY(1),
  SKIPPING(1);

  private static final int OF_FORM = values().length;
  private static final int OF_FIELD = 4;

  /** The names that an expression may overwrite, until the control next sets this state itself. */
  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> names;

  private final int placeInField;

  Aspect(int placeInField, String... names) {
    this.placeInField = placeInField;
    this.names = List.of(names);
  }

  /** Returns the length of a control's array of sources, which is smaller than a map. */
  static int countIn(Control control) {
    return control instanceof FormController ? OF_FORM : OF_FIELD;
  }

  /** Returns the aspect's place in that array. */
  @SuppressWarnings("EnumOrdinal")
  int indexIn(Control control) {
    return control instanceof FormController ? ordinal() : placeInField;
  }
}
