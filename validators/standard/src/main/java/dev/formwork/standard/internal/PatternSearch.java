package dev.formwork.standard.internal;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.formwork.value.LinearPattern;
import dev.formwork.value.ModelPattern;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a pattern with re2j, which never backtracks and so always has an answer. What re2j
 * cannot express, or could be slow on, is left to {@link ModelPattern} and its budget of steps.
 */
final class PatternSearch {
  /** re2j writes counted repeats out, with no limit of its own on the result. */
  private static final int MAX_SIZE = 2000;

  /** Bounds the pattern's size times the text's length, which is re2j's worst case. */
  private static final long MAX_WORK = 50_000_000;

  private record Compiled(LinearPattern linear, Pattern re2) {}

  private final ModelPattern pattern;
  private final @Nullable Compiled compiled;

  PatternSearch(ModelPattern pattern) {
    this.pattern = pattern;
    this.compiled = pattern.linear().map(PatternSearch::compile).orElse(null);
  }

  ModelPattern pattern() {
    return pattern;
  }

  boolean isLinear() {
    return compiled != null;
  }

  /** Says whether the pattern matches somewhere, or throws if the budget runs out first. */
  boolean test(String text) {
    return (compiled != null && (long) compiled.linear.size() * text.length() <= MAX_WORK)
        ? compiled.re2.matcher(compiled.linear.subject(text)).find()
        : pattern.test(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PatternSearch search && Values.deepEquals(pattern, search.pattern);
  }

  @Override
  public int hashCode() {
    return pattern.source().hashCode();
  }

  private static @Nullable Compiled compile(LinearPattern linear) {
    try {
      return linear.size() > MAX_SIZE
          ? null
          : new Compiled(linear, Pattern.compile(linear.source()));
    } catch (PatternSyntaxException countAboveAThousand) {
      return null;
    }
  }
}
