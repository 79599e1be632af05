package dev.formwork.value;

/** JavaScript's {@code undefined}: what is read where there is nothing, not even {@code null}. */
public enum Undefined {
  /** The one undefined value. */
  VALUE;

  @Override
  public String toString() {
    return "undefined";
  }
}
