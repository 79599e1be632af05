package dev.formwork.benchmarks;

import java.util.List;

/**
 * One or more rows of the table. To add one, implement this and name it in {@link Main}.
 *
 * <p>Measurements run one after another, and each leaves nothing running. One that finds a wrong
 * answer throws: a figure for work that was not done is worse than none.
 */
public interface Measurement {
  /** The word that selects it on the command line. */
  String name();

  /** Measures, and tells of its progress on standard error only. */
  List<Result> measure(Rig rig) throws Exception;
}
