package dev.formwork.standard.internal;

import dev.formwork.form.Verdict;
import dev.formwork.problem.FormworkException;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.value.ModelPattern;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code pattern} and {@code ng-pattern}. A text is anchored at both ends; a regular expression,
 * such as {@code ng-pattern="/^\d+/"}, is taken as it is.
 */
public final class PatternRule implements FieldPlugin {
  private static final Pattern LITERAL = Pattern.compile("/(.+)/([a-z]*)");
  private static final int MOST_COMPILED = 512;

  /** Spares every row of a table, in every open form, from compiling the same pattern. */
  private final Map<List<String>, PatternSearch> compiled = new ConcurrentHashMap<>();

  @Override
  public String name() {
    return "pattern";
  }

  @Override
  public boolean appliesTo(Declaration field) {
    return Limit.isDeclared(field, "pattern", "ngPattern");
  }

  @Override
  public void attach(Field field) {
    Use use = new Use(field);
    field.observe("pattern", use::follow);
    field.addCheck(name(), use::check);
  }

  private PatternSearch compile(String source, String flags) {
    if (compiled.size() > MOST_COMPILED) {
      compiled.clear();
    }
    return compiled.computeIfAbsent(
        List.of(source, flags), key -> new PatternSearch(ModelPattern.compile(source, flags)));
  }

  private final class Use {
    private final Field field;
    private @Nullable PatternSearch pattern;

    Use(Field field) {
      this.field = field;
      this.pattern = read(initial(field.declaration()));
    }

    Verdict check(@Nullable Object model, @Nullable Object view) {
      return Verdict.of(
          pattern == null || field.controller().isEmpty(view) || pattern.test(Values.toText(view)));
    }

    void follow(@Nullable Object written) {
      PatternSearch before = pattern;
      pattern = read(written);
      if (!Objects.equals(before, pattern)) {
        field.controller().validate();
      }
    }

    /** The first check comes before {@code ng-pattern} has handed over its value. */
    private @Nullable Object initial(Declaration declaration) {
      Object given = declaration.attribute("ngPattern");
      if (!(given instanceof String text) || text.isEmpty()) {
        return Values.isTruthy(given) ? given : declaration.attribute("pattern");
      }
      Matcher literal = LITERAL.matcher(text);
      return literal.matches()
          ? compile(literal.group(1), literal.group(2)).pattern()
          : declaration.expression("ngPattern").evaluate(field.scope());
    }

    private @Nullable PatternSearch read(@Nullable Object written) {
      if (!Values.isTruthy(written)) {
        return null;
      }
      if (written instanceof ModelPattern given) {
        return compile(given.source(), given.flags());
      }
      if (written instanceof String text) {
        return compile("^" + text + "$", "");
      }
      throw new FormworkException(
          "noregexp",
          "a pattern must be a text or a regular expression, not " + Values.describe(written));
    }
  }
}
