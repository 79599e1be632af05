package dev.formwork.value;

/** A method that JavaScript gives to all values of a kind. */
@FunctionalInterface
interface BuiltIn extends ZonedFunction {
  @Override
  default boolean isTracked() {
    return true;
  }
}
