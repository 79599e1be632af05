package dev.formwork.template;

import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Problem;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The refusal of a template. Its message has a line for each problem, with file, line and column.
 */
public final class TemplateException extends FormworkException {
  private static final long serialVersionUID = 1L;

  private final Problem[] problems;

  TemplateException(List<Problem> problems) {
    super(
        problems.stream().filter(Problem::isError).findFirst().orElseThrow().code(),
        problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = problems.toArray(Problem[]::new);
  }

  /** Returns all of the file's problems, in reading order. At least one is an error. */
  public List<Problem> problems() {
    return List.of(problems);
  }
}
