package dev.formwork.template;

import dev.formwork.annotation.Internal;
import dev.formwork.problem.FormworkException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Reads text files as people save them, so that a template, model or scenario means the same
 * whichever editor wrote it.
 *
 * <p>A byte order mark decides the encoding and is dropped. Without one, zero bytes among ASCII
 * mean UTF-16 or UTF-32, and valid UTF-8 is UTF-8. Anything else is in the encoding that the file
 * declares, as HTML can, or else in Windows-1252, which covers Latin-1. Where that would plainly
 * garble the text, the file is refused. Every line ends in {@code \n} afterwards.
 *
 * <pre>{@code
 * String html = SourceText.read(Path.of("deploy/signup.html"));
 * }</pre>
 */
public final class SourceText {
  /** Tools that join or convert files leave more than one mark, and DOS ends a file with Ctrl-Z. */
  private static final Pattern EDGES = Pattern.compile("\\A\\x{FEFF}++|\\x1A\\z");

  private static final Pattern LINE_END = Pattern.compile("\r\r?\n|\r");

  private SourceText() {}

  /**
   * Reads and decodes a whole file.
   *
   * @throws IOException also if it is not text; {@link #explain} words the cause
   */
  public static String read(Path file) throws IOException {
    try {
      return decode(Files.readAllBytes(file));
    } catch (FormworkException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /**
   * Decodes a file's content.
   *
   * @throws FormworkException with the code {@code encoding}, if it is damaged or is not text
   */
  public static String decode(byte[] bytes) {
    String text = EDGES.matcher(Encodings.decode(bytes)).replaceAll("");
    return LINE_END.matcher(text).replaceAll("\n");
  }

  /** Says why a file could not be read, for a message that names the file already. */
  @Internal
  public static String explain(IOException failure) {
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
