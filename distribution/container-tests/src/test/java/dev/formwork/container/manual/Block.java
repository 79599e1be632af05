package dev.formwork.container.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A block of code on a page. The page docs/developing.md says what its marks mean.
 *
 * @param line the line of its opening fence
 * @param marks the words after that fence, the first being its language
 */
public record Block(String page, int line, List<String> marks, String text) {
  /** Says whether it is an example in this language, rather than a quotation or some output. */
  public boolean is(String language) {
    return marks.get(0).equals(language)
        && !has("not-run")
        && !has("output")
        && value("from").isEmpty();
  }

  public boolean has(String mark) {
    return marks.contains(mark);
  }

  /** The value of a mark such as {@code file=booking.html}. */
  public Optional<String> value(String mark) {
    return marks.stream()
        .filter(each -> each.startsWith(mark + "="))
        .map(each -> each.substring(mark.length() + 1))
        .findFirst();
  }

  /** Writes it to a file, making the folders that lead there. */
  public Path writeTo(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Override
  public String toString() {
    return page + ":" + line;
  }
}
