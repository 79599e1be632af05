package dev.formwork.check;

import dev.formwork.template.internal.markup.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A piece of an {@code ng-repeat} or {@code ng-options}, between two of their keywords.
 *
 * @param keyword the first word of the keyword before it; empty for the first piece
 * @param offset where {@code text} starts in the attribute
 */
record Clause(String keyword, String text, int offset) {
  private static final Pattern STRING_OR_KEYWORD =
      Pattern.compile(
          "'[^']*+'|\"[^\"]*+\"|\\s(as|for|in|(?:track|group)\\s++by|disable\\s++when)(?=\\s)");
  private static final Pattern NAME = Pattern.compile("[$\\w]++");

  static List<Clause> split(String attribute) {
    List<Clause> clauses = new ArrayList<>();
    String keyword = "";
    int start = 0;
    Matcher match = STRING_OR_KEYWORD.matcher(attribute);
    while (match.find()) {
      if (match.group(1) != null) {
        clauses.add(new Clause(keyword, attribute.substring(start, match.start()), start));
        keyword = Spelling.words(match.group(1)).get(0);
        start = match.end();
      }
    }
    clauses.add(new Clause(keyword, attribute.substring(start), start));
    return clauses;
  }

  /** Returns the names before {@code in}: the item's, and before that perhaps its key's. */
  static List<String> itemNames(List<Clause> clauses) {
    for (int i = 1; i < clauses.size(); i++) {
      if (clauses.get(i).keyword.equals("in")) {
        return NAME.matcher(clauses.get(i - 1).text).results().map(MatchResult::group).toList();
      }
    }
    return List.of();
  }
}
