package dev.formwork.value;

import dev.formwork.annotation.Internal;
import dev.formwork.problem.FormworkException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/**
 * A regular expression with JavaScript's syntax and meaning, safe to run on anybody's text.
 *
 * <pre>{@code
 * ModelPattern zip = ModelPattern.compile("^\\d{4}$", "");
 * zip.test("0150");    // true
 * zip.test("0150\n");  // false, where java.util.regex would say true
 * }</pre>
 *
 * <p>A search gets a number of steps in proportion to the text's length. One that backtracks
 * without end, as {@code (a+)+$} can, fails with the code {@code pattern} instead of hanging.
 * Patterns are immutable and thread-safe: there is no {@code lastIndex}.
 */
public final class ModelPattern {
  /** The code of a pattern that is malformed, or gave up on a text. */
  public static final String CODE = "pattern";

  private static final long DEEP_STACK_BYTES = 64L << 20;

  private final String source;
  private final String flags;
  private final Pattern translated;
  private final int groupCount;
  private final Map<String, Integer> groupNames;

  private ModelPattern(String source, String flags) {
    this.source = source;
    this.flags = flags;
    PatternTranslator translator = new PatternTranslator(source, flags);
    this.translated = translator.translate();
    this.groupCount = translator.groupCount();
    this.groupNames = translator.groupNames();
  }

  /**
   * Compiles what JavaScript writes as {@code /source/flags}.
   *
   * @param flags any of {@code dgimsuy}, each at most once
   * @throws FormworkException if either is malformed
   */
  public static ModelPattern compile(String source, String flags) {
    String known =
        "dgimsuy"
            .chars()
            .filter(flag -> flags.indexOf(flag) >= 0)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    try {
      if (known.length() != flags.length()) {
        throw new PatternSyntaxException("unknown or repeated flag", flags, -1);
      }
      return new ModelPattern(source, known);
    } catch (PatternSyntaxException malformed) {
      String reason = malformed.getDescription();
      throw FormworkException.quoting(
          CODE, "", "/" + source + "/" + flags, " is not a valid pattern: " + reason);
    }
  }

  /** Returns the pattern as it was written, without slashes and flags. */
  public String source() {
    return source;
  }

  /** Returns the flags in alphabetical order. */
  public String flags() {
    return flags;
  }

  /**
   * Says whether the pattern matches somewhere in {@code text}.
   *
   * @throws FormworkException if finding out takes too many steps
   */
  public boolean test(String text) {
    return !find(text, false).isEmpty();
  }

  /**
   * Returns this pattern for RE2, unless it has a look-around, a back-reference, a Unicode
   * property, a line anchor under {@code m}, or characters beyond ASCII under {@code i}.
   */
  @Internal
  public Optional<LinearPattern> linear() {
    return PatternTranslator.linear(source, flags, groupCount, groupNames);
  }

  @Override
  public String toString() {
    return "/" + (source.isEmpty() ? "(?:)" : source) + "/" + flags;
  }

  boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  Map<String, Integer> groupNames() {
    return groupNames;
  }

  /**
   * Finds the first match, or all. The JDK recurses for each round of a group such as {@code
   * (a|b)*}, so a long text that is quite in order gets a second try on a much deeper stack.
   */
  List<Match> find(String text, boolean all) {
    try {
      return search(text, all);
    } catch (StackOverflowError tooDeep) {
      FutureTask<List<Match>> retry = new FutureTask<>(() -> search(text, all));
      Thread thread = new Thread(null, retry, "formwork-pattern", DEEP_STACK_BYTES, false);
      thread.setDaemon(true);
      thread.start();
      return await(retry, text);
    }
  }

  private List<Match> await(FutureTask<List<Match>> search, String text) {
    try {
      return search.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw gaveUp(text);
    } catch (ExecutionException tooDeepOrTooLong) {
      throw gaveUp(text);
    }
  }

  private List<Match> search(String text, boolean all) {
    Matcher matcher = translated.matcher(new PatternInput(text, !has('u'), () -> gaveUp(text)));
    matcher.useTransparentBounds(true); // makes each look-ahead ask the input for its length
    List<Match> matches = new ArrayList<>(1);
    while ((all || matches.isEmpty()) && matcher.find()) {
      List<Object> groups = new ArrayList<>(groupCount + 1);
      groups.add(text.substring(matcher.start(), matcher.end()));
      for (int group = 1; group <= groupCount; group++) {
        String name = PatternTranslator.javaName(group);
        int start = matcher.start(name);
        groups.add(start < 0 ? Undefined.VALUE : text.substring(start, matcher.end(name)));
      }
      matches.add(new Match(matcher.start(), matcher.end(), groups));
      Failures.checkListLength(matches.size());
    }
    return matches;
  }

  private FormworkException gaveUp(String text) {
    return FormworkException.quoting(
        CODE,
        "",
        toString(),
        " takes too many steps on a text of " + text.length() + " characters");
  }
}
