package dev.formwork.check;

import dev.formwork.problem.Problem;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * What a check found.
 *
 * @param files the names of the templates that were read, included ones too
 * @param problems errors and warnings, file by file in reading order
 * @param needs what is left to port, most used first
 */
public record Report(Set<String> files, List<Problem> problems, List<Need> needs) {
  /** Copies the parts. */
  public Report {
    files = Set.copyOf(files);
    problems = List.copyOf(problems);
    needs = List.copyOf(needs);
  }

  /** Adds reports up. What several say about one place, in a shared include, counts once. */
  public static Report of(Collection<Report> reports) {
    Findings all = new Findings();
    for (Report report : reports) {
      report.files.forEach(all::read);
      report.problems.forEach(all::add);
      for (Need need : report.needs) {
        need.uses().forEach(place -> all.need(need.kind(), need.name(), place));
      }
    }
    return all.toReport();
  }

  /** Counts the problems that keep a form from working. */
  public int errors() {
    return (int) problems.stream().filter(Problem::isError).count();
  }

  /** Counts the other problems. */
  public int warnings() {
    return problems.size() - errors();
  }
}
