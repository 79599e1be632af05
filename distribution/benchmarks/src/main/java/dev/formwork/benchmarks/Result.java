package dev.formwork.benchmarks;

/**
 * A row of the table.
 *
 * @param what what was measured
 * @param figure Formwork's figure, with its unit
 * @param beside what it is compared with and that one's figure, or empty
 * @param ratio how the two compare, or empty
 * @param target what the project aims at
 * @param met whether the figure meets the target
 */
public record Result(
    String what, String figure, String beside, String ratio, String target, boolean met) {

  /** A figure that is compared with its target alone. */
  public static Result of(String what, String figure, String target, boolean met) {
    return new Result(what, figure, "", "", target, met);
  }
}
