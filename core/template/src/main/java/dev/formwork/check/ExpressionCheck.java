package dev.formwork.check;

import dev.formwork.expression.Expression;
import dev.formwork.expression.ExpressionException;
import dev.formwork.expression.Filter;
import dev.formwork.internal.text.Suggestions;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Location;
import dev.formwork.template.internal.markup.MarkupAttribute;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the expressions in texts and attributes, and looks up the names that they use. */
final class ExpressionCheck {
  private static final Pattern QUOTED = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"");
  private static final Pattern FILE_NAME = Pattern.compile("[\\w./-]+\\.html?");
  private static final Pattern CALL = Pattern.compile("\\w\\(");

  private final Plugins plugins;
  private final CallCheck calls;
  private final FormCheck forms;
  private final Findings findings;

  ExpressionCheck(Plugins plugins, CallCheck calls, FormCheck forms, Findings findings) {
    this.plugins = plugins;
    this.calls = calls;
    this.forms = forms;
    this.findings = findings;
  }

  /** Checks text that may hold double braces. */
  void text(String text, Location start, Surroundings around) {
    int position = 0;
    for (int open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", position)) {
      Excerpt excerpt = new Excerpt(start, text, open + 2);
      int close = text.indexOf("}}", open + 2);
      if (close < 0) {
        findings.warn(
            "unclosed-braces", excerpt.at(-2), "\"{{\" has no \"}}\", so it is shown as text");
        return;
      }
      // The compiler stops at a text's first broken expression, so the rest are told here.
      parseOrReport(text.substring(open + 2, close), excerpt)
          .ifPresent(expression -> names(expression, excerpt, around));
      position = close + 2;
    }
  }

  /** Checks an attribute that a built-in directive evaluates, and the compiler has parsed. */
  void builtIn(MarkupAttribute attribute, Surroundings around) {
    if (hasBraces(attribute, around)) {
      return;
    }
    switch (attribute.key()) {
      case "ngRepeat", "ngRepeatStart" -> clauses(attribute, around);
      case "ngOptions" -> options(attribute, around);
      case "uiValidate", "uiValidateAsync" -> quotedExpressions(attribute, around);
      default -> part(attribute, attribute.value(), 0, around);
    }
  }

  /** Checks an attribute that a plugin evaluates. */
  void parameter(MarkupAttribute attribute, Surroundings around) {
    if (!hasBraces(attribute, around)) {
      Excerpt excerpt = Excerpt.of(attribute, 0);
      parseOrReport(attribute.value(), excerpt).ifPresent(found -> names(found, excerpt, around));
    }
  }

  /** Checks an attribute of unknown meaning. If it reads like a call, it is taken for one. */
  void unknown(MarkupAttribute attribute, Surroundings around) {
    if (attribute.isInterpolated()) {
      text(attribute.value(), attribute.valueLocation(), around);
    } else if (CALL.matcher(attribute.value()).find()) {
      parse(attribute.value())
          .ifPresent(expression -> calls.check(expression, Excerpt.of(attribute, 0), around));
    }
  }

  /** Returns the name that an {@code ng-include} asks for, if it is always the same. */
  Optional<String> includedName(MarkupAttribute source) {
    String value = source.value().strip();
    if (FILE_NAME.matcher(value).matches()) {
      findings.warn(
          "unquoted-include",
          source.valueLocation(),
          "ng-include takes an expression; did you mean \"'" + value + "'\"?");
    }
    boolean quoted = QUOTED.matcher(value).matches() && !source.isInterpolated();
    return quoted && value.length() > 2
        ? Optional.of(value.substring(1, value.length() - 1))
        : Optional.empty();
  }

  private boolean hasBraces(MarkupAttribute attribute, Surroundings around) {
    if (attribute.isInterpolated()) {
      findings.warn(
          "braces-in-expression",
          Excerpt.of(attribute, attribute.value().indexOf("{{")).at(0),
          attribute.name() + " takes an expression, not text; leave out the {{ }}");
      text(attribute.value(), attribute.valueLocation(), around);
    }
    return attribute.isInterpolated();
  }

  private void options(MarkupAttribute attribute, Surroundings around) {
    List<Clause> clauses = Clause.split(attribute.value());
    List<String> items = Clause.itemNames(clauses);
    String value = clauses.get(0).text().strip();
    // Where the value is the item itself, "track by" is applied to just what it was written for.
    if (clauses.stream().map(Clause::keyword).toList().containsAll(List.of("as", "track"))
        && !items.isEmpty()
        && !value.equals(items.get(items.size() - 1))) {
      findings.warn(
          "as-with-track-by",
          attribute.valueLocation(),
          ("ng-options has both \"as\" and \"track by\", which is then applied to \"%s\" as well,"
                  + " so the model's option may not be selected; drop one of them")
              .formatted(value));
    }
    clauses(attribute, around.with(items, "ng-options"));
  }

  private void clauses(MarkupAttribute attribute, Surroundings around) {
    for (Clause clause : Clause.split(attribute.value())) {
      part(attribute, clause.text(), clause.offset(), around);
    }
  }

  /** {@code ui-validate} holds its rules as strings, which are parsed only when first used. */
  private void quotedExpressions(MarkupAttribute attribute, Surroundings around) {
    Matcher string = QUOTED.matcher(attribute.value());
    while (string.find()) {
      int group = string.group(1) == null ? 2 : 1;
      part(attribute, string.group(group), string.start(group), around);
    }
  }

  private void part(MarkupAttribute attribute, String text, int offset, Surroundings around) {
    parse(text).ifPresent(expression -> names(expression, Excerpt.of(attribute, offset), around));
  }

  private void names(Expression expression, Excerpt excerpt, Surroundings around) {
    for (Expression.Mention filter : expression.filters()) {
      if (plugins.find(Filter.class, filter.name()).isEmpty()) {
        List<String> known = plugins.all(Filter.class).stream().map(Plugin::name).toList();
        String hint = Suggestions.hint(filter.name(), known).orElse("");
        Location place = excerpt.at(filter.offset());
        findings.error("no-filter", place, "no filter \"" + filter.name() + "\"" + hint);
        findings.need(Need.Kind.FILTER, filter.name(), place);
      }
    }
    calls.check(expression, excerpt, around);
    Stream.concat(expression.paths().stream(), expression.calls().stream())
        .forEach(path -> forms.mention(path, excerpt, around));
  }

  private Optional<Expression> parseOrReport(String text, Excerpt excerpt) {
    try {
      return Optional.of(Expression.parse(text));
    } catch (ExpressionException e) {
      findings.error(e.code(), excerpt.at(e.offset()), String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static Optional<Expression> parse(String text) {
    try {
      return Optional.of(Expression.parse(text));
    } catch (ExpressionException e) {
      return Optional.empty(); // Either the compiler has said so, or it was never meant to be one.
    }
  }
}
