package dev.formwork.runtime;

import dev.formwork.problem.Problem;
import java.util.List;
import java.util.stream.Collectors;

/** A form has errors and is not served. The message lists them, one to a line. */
public final class FormRefusedException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  /** A refusal for these problems. */
  public FormRefusedException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Everything that is wrong, each with its file, line and column. */
  public List<Problem> problems() {
    return problems;
  }
}
