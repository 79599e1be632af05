package dev.formwork.template;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.problem.FormworkException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a file's encoding from its bytes, and refuses rather than garble it. */
final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final int SAMPLE = 2048;

  // These patterns look at bytes, each read as the character of its number.
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)<(?:meta\\s[^>]*?charset|\\?xml\\s[^>]*?encoding)\\s*=\\s*[\"']?(\\w[\\w-]*)");
  private static final Pattern UTF_8_LETTER =
      Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80\\x82][\\x80-\\xBF]");
  private static final Pattern NON_ASCII = Pattern.compile("[\\x80-\\xFF]++");

  private Encodings() {}

  static String decode(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1);
    Charset encoding = marked(start).or(() -> wide(start)).orElseGet(() -> narrow(bytes, start));
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean damaged = encoding.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String read = text.flip().toString();
    if (read.indexOf('\0') >= 0) {
      throw refusal("it is not a text file: it holds zero bytes");
    }
    if (damaged) {
      long line = 1 + read.chars().filter(c -> c == '\n').count();
      String expected = encoding.equals(WESTERN) ? "UTF-8 or Windows-1252" : encoding.name();
      throw refusal("line " + line + " is not valid " + expected);
    }
    return read;
  }

  private static Optional<Charset> marked(String start) {
    return Stream.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE)
        .filter(
            encoding -> {
              byte[] mark = Character.toString(0xFEFF).getBytes(encoding);
              return start.startsWith(new String(mark, ISO_8859_1));
            })
        .findFirst();
  }

  /** Markup and JSON are rich in ASCII, whose wide forms have zeros in telling places. */
  private static Optional<Charset> wide(String start) {
    if (start.startsWith("\0\0\0", 1)) {
      return Optional.of(UTF_32LE);
    }
    if (start.startsWith("\0\0\0")) {
      return Optional.of(UTF_32BE);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 16 <= start.length()) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
  }

  private static Charset narrow(byte[] bytes, String start) {
    CharBuffer scratch = CharBuffer.allocate(bytes.length);
    if (start.indexOf(0) >= 0
        || !UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), scratch, true).isError()) {
      return UTF_8;
    }
    Optional<Charset> declared = declared(start);
    if (declared.isPresent()) {
      return declared.get();
    }
    String raw = new String(bytes, ISO_8859_1);
    if (isAnotherScript(raw)) {
      throw refusal("it is neither UTF-8 nor Western text in Windows-1252");
    }
    // A file that mixes the two is taken for UTF-8, so that its first stray byte is pointed out.
    return UTF_8_LETTER.matcher(raw).find() ? UTF_8 : WESTERN;
  }

  /** A claim to be Unicode has been disproved by now. As in browsers, Latin-1 is Windows-1252. */
  private static Optional<Charset> declared(String start) {
    Matcher declaration = DECLARATION.matcher(start);
    return Optional.of(declaration)
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .filter(name -> !name.startsWith("_") && Charset.isSupported(name))
        .map(Charset::forName)
        .filter(encoding -> !encoding.name().matches("UTF.*|US-ASCII|ISO-8859-1|windows-1252"));
  }

  /** Western words have accents here and there; those of other scripts have no ASCII at all. */
  private static boolean isAnotherScript(String raw) {
    List<Integer> runs =
        NON_ASCII.matcher(raw).results().map(run -> run.end() - run.start()).toList();
    long words = runs.stream().filter(length -> length >= 4).count();
    boolean sentence = runs.stream().anyMatch(length -> length >= 12);
    return (words >= 2 || sentence) && words * 2 > runs.size();
  }

  private static FormworkException refusal(String cause) {
    return new FormworkException("encoding", cause + "; save it as UTF-8");
  }
}
