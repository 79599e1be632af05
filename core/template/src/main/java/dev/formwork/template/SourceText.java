package dev.formwork.template;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads text files as people save them, so that a template, model or scenario means the same
 * whichever editor wrote it.
 *
 * <p>A byte order mark decides the encoding and is dropped. Without one, text that starts with an
 * ASCII character beside a zero byte is UTF-16, valid UTF-8 is UTF-8, and anything else is
 * Windows-1252, which covers Latin-1. Every line ends in {@code \n} afterwards.
 *
 * <pre>{@code
 * String html = SourceText.read(Path.of("deploy/signup.html"));
 * }</pre>
 */
public final class SourceText {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private SourceText() {}

  /** Reads and decodes a whole file. */
  public static String read(Path file) throws IOException {
    return decode(Files.readAllBytes(file));
  }

  /** Decodes a file's content. Bytes that mean nothing in its encoding become U+FFFD. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, encodingOf(bytes));
    if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
      text = text.substring(1);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset encodingOf(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] > 0 && bytes[1] == 0)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] > 0)) {
      return UTF_16BE;
    }
    return isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252");
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
