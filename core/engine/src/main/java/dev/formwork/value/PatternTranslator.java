package dev.formwork.value;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a JavaScript pattern for {@code java.util.regex}, or for RE2.
 *
 * <p>The dialects look alike and differ everywhere: in {@code $}, {@code .}, {@code \s} and {@code
 * \b}, in brackets within brackets, in what a stray brace or an unknown escape means. So nothing is
 * passed through. Every construct is read by JavaScript's rules and written out in a form that has
 * only one meaning; {@link PatternCharacters} does that for characters and their classes.
 */
final class PatternTranslator {
  private static final String LINE_ENDS = "\\n\\r\\x{2028}\\x{2029}";

  /** Matches anywhere, but asks for the text's length: a group that reads nothing costs a step. */
  private static final String STEP = "(?=)";

  /** Matches nothing, but only a pattern with such a character never starts inside an emoji. */
  private static final String WHOLE_CODE_POINTS = "|(?!)" + Character.toString(0x10000);

  private static final Pattern QUANTIFIER = Pattern.compile("(?:[*+?]|\\{\\d+(?:,\\d*)?})\\??");
  private static final Pattern GROUP_START =
      Pattern.compile("\\((?:\\?(?::|<?[=!]|<([\\p{L}_$][\\p{L}\\d_$]*)>)|(?!\\?))");
  private static final Pattern BACK_REFERENCE =
      Pattern.compile("\\\\(?:([1-9]\\d{0,8})|k<([^>]*)>)");
  private static final Pattern WORD_BOUNDARY = Pattern.compile("\\\\[bB]");
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7F]|\\\\[uxp]");

  private final String source;
  private final String flags;
  private final boolean forRe2;
  private final PatternCharacters characters;
  private final PatternSize size = new PatternSize();
  private final StringBuilder out = new StringBuilder();
  private final Map<String, Integer> groupNames = new LinkedHashMap<>();

  /** The number of each group that is open; 0 if it does not capture, -1 if it looks behind. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private final BitSet closed = new BitSet();
  private final BitSet referenced = new BitSet();
  private int groupCount;
  private int groupsOpened;

  /** Whether the pattern has something that RE2 cannot express. */
  private boolean needsBacktracking;

  PatternTranslator(String source, String flags) {
    this(source, flags, false);
  }

  private PatternTranslator(String source, String flags, boolean forRe2) {
    this.forRe2 = forRe2;
    this.source = source;
    this.flags = flags;
    this.characters =
        new PatternCharacters(source, flags.contains("u"), forRe2 && flags.contains("i"));
  }

  /** Rewrites a valid pattern for RE2, whose Unicode properties and case folding are its own. */
  static Optional<LinearPattern> linear(
      String source, String flags, int groupCount, Map<String, Integer> groupNames) {
    if (flags.contains("i") && BEYOND_ASCII.matcher(source).find()) {
      return Optional.empty();
    }
    PatternTranslator translator = new PatternTranslator(source, flags, true);
    translator.groupCount = groupCount;
    translator.groupNames.putAll(groupNames);
    translator.writeAll();
    String re2 = (flags.contains("y") ? "\\A(?:" : "(?:") + translator.out + ")";
    return translator.needsBacktracking || re2.contains("\\p") || re2.contains("\\P")
        ? Optional.empty()
        : Optional.of(new LinearPattern(re2, translator.size.total(), !flags.contains("u")));
  }

  static String javaName(int group) {
    return "g" + group;
  }

  Pattern translate() {
    // A reference may come before its group, so two passes learn the groups and who refers to them.
    for (int pass = 0; pass < 3; pass++) {
      writeAll();
      groupCount = groupsOpened;
    }
    // Unicode folding would let [a-z] match the Turkish dotless i, so it is used only when needed.
    int folding = BEYOND_ASCII.matcher(source).find() ? Pattern.UNICODE_CASE : 0;
    String java = flags.contains("y") ? "\\G(?:" + out + ")" : out.toString();
    java += flags.contains("u") ? WHOLE_CODE_POINTS : "";
    return Pattern.compile(java, flags.contains("i") ? Pattern.CASE_INSENSITIVE | folding : 0);
  }

  int groupCount() {
    return groupCount;
  }

  Map<String, Integer> groupNames() {
    return Collections.unmodifiableMap(groupNames);
  }

  private void writeAll() {
    out.setLength(0);
    closed.clear();
    groupsOpened = 0;
    characters.rewind();
    boolean repeatable = false;
    while (!characters.atEnd()) {
      Matcher quantifier = characters.accept(QUANTIFIER);
      if (quantifier == null) {
        repeatable = term();
      } else if (repeatable) {
        out.append(quantifier.group());
        size.repeat(quantifier.group());
        repeatable = false;
      } else {
        throw characters.fault("nothing to repeat");
      }
    }
    if (!open.isEmpty()) {
      throw characters.fault("a group is not closed");
    }
  }

  /** Writes one term, and says whether a quantifier may follow. */
  private boolean term() {
    if (characters.accept(")")) {
      return closeGroup();
    }
    if (characters.isAt("(")) {
      openGroup();
      return false;
    }
    size.add();
    String assertion = assertion();
    if (assertion != null) {
      out.append(assertion);
      return false;
    }
    if (characters.accept(".")) {
      out.append(flags.contains("s") ? PatternCharacters.ANY : "[^" + LINE_ENDS + "]");
    } else if (!backReference()) {
      out.append(characters.next());
    }
    return true;
  }

  private @Nullable String assertion() {
    boolean multiline = flags.contains("m");
    if (forRe2) {
      needsBacktracking |= multiline && (characters.isAt("^") || characters.isAt("$"));
      Matcher boundary = characters.accept(WORD_BOUNDARY);
      if (boundary != null) {
        return boundary.group();
      }
    }
    if (characters.accept("|")) {
      return forRe2 ? "|" : STEP + "|";
    }
    if (characters.accept("^")) {
      return multiline ? "(?<![^" + LINE_ENDS + "])" : "\\A";
    }
    if (characters.accept("$")) {
      return multiline ? "(?![^" + LINE_ENDS + "])" : "\\z";
    }
    if (characters.accept("\\b")) {
      return "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";
    }
    return characters.accept("\\B") ? "(?:(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w))" : null;
  }

  private void openGroup() {
    Matcher start = characters.accept(GROUP_START);
    if (start == null) {
      throw characters.fault("unknown kind of group");
    }
    size.open();
    if (forRe2) {
      needsBacktracking |= start.group().endsWith("=") || start.group().endsWith("!");
      open.push(0);
      out.append("(?:");
      return;
    }
    if (start.group(1) == null && start.group().length() > 1) {
      open.push(start.group().startsWith("(?<") ? -1 : 0);
      out.append(start.group());
      return;
    }
    open.push(++groupsOpened);
    if (start.group(1) != null) {
      groupNames.put(start.group(1), groupsOpened);
    }
    out.append("(?<").append(javaName(groupsOpened)).append('>');
    out.append(referenced.get(groupsOpened) ? "(?:" : "");
  }

  /** A group that is referred to ends in an empty one, which tells whether it took part. */
  private boolean closeGroup() {
    if (open.isEmpty()) {
      throw characters.fault("\")\" closes no group");
    }
    size.close();
    int group = open.pop();
    if (group > 0) {
      closed.set(group);
      out.append(referenced.get(group) ? ")(?<took" + group + ">)" : "");
    }
    out.append(forRe2 ? "" : STEP).append(')');
    return group >= 0;
  }

  /** A reference to a group that took no part matches the empty text. */
  private boolean backReference() {
    Matcher reference = characters.peek(BACK_REFERENCE);
    if (reference == null) {
      return false;
    }
    int group =
        reference.group(1) != null
            ? Integer.parseInt(reference.group(1))
            : groupNames.getOrDefault(reference.group(2), Integer.MAX_VALUE);
    if (group > groupCount) {
      return false;
    }
    characters.accept(BACK_REFERENCE);
    referenced.set(group);
    needsBacktracking = true;
    out.append(
        closed.get(group) ? "(?:\\k<" + javaName(group) + ">|(?!\\k<took" + group + ">))" : "(?:)");
    return true;
  }
}
