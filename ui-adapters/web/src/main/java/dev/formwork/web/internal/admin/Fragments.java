package dev.formwork.web.internal.admin;

import static dev.formwork.web.internal.markup.Html.escape;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The pieces that the operator's pages are made of. Each takes text, unless it says markup. */
final class Fragments {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** How something is doing. */
  enum Tone {
    GOOD,
    DOUBTFUL,
    BAD,
    PLAIN;

    String style() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Fragments() {}

  static String badge(Tone tone, String text) {
    return "<span class=\"badge %s\">%s</span>".formatted(tone.style(), escape(text));
  }

  static String notice(Tone tone, String text) {
    return "<p class=\"notice %s\" role=\"%s\">%s</p>"
        .formatted(tone.style(), tone == Tone.BAD ? "alert" : "status", escape(text));
  }

  static String code(String text) {
    return "<code>" + escape(text) + "</code>";
  }

  /** Smaller lines under whatever comes before. */
  static String remarks(List<?> lines) {
    return lines.stream()
        .map(line -> "<small>" + escape(line.toString()) + "</small>")
        .collect(Collectors.joining());
  }

  static String time(Instant time) {
    return "<time datetime=\"%s\">%s</time>"
        .formatted(Instant.ofEpochMilli(time.toEpochMilli()), TIME.format(time));
  }

  static String count(long number) {
    return String.format(Locale.ENGLISH, "%,d", number);
  }

  /** A row whose cells are markup. */
  static String row(String... cells) {
    return "<tr><td>" + String.join("</td><td>", cells) + "</td></tr>\n";
  }

  /** A table of {@link #row}s, or a sentence if there are none. */
  static String table(String id, List<String> headings, List<String> rows, String ifEmpty) {
    if (rows.isEmpty()) {
      return "<p id=\"%s\" class=\"panel empty\">%s</p>".formatted(id, escape(ifEmpty));
    }
    String head =
        headings.stream()
            .map(heading -> "<th scope=\"col\">" + escape(heading) + "</th>")
            .collect(Collectors.joining());
    return "<div class=\"panel\" tabindex=\"0\"><table id=\"%s\"><thead><tr>%s</tr></thead><tbody>%s</tbody></table></div>"
        .formatted(id, head, String.join("", rows));
  }
}
