package dev.formwork.value;

import java.text.Collator;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The methods of JavaScript's strings. Those that take a pattern are in {@link PatternMethods}. */
final class StringMethods {
  static final Map<String, BuiltIn> ALL = all();

  private StringMethods() {}

  private static Map<String, BuiltIn> all() {
    Map<String, BiFunction<String, Call, @Nullable Object>> methods = new HashMap<>();
    addSearching(methods);
    addCutting(methods);
    addRewriting(methods);
    Map<String, BuiltIn> all = new HashMap<>();
    methods.forEach(
        (name, method) ->
            all.put(name, call -> method.apply(Coercion.toText(call.self(), call.zone()), call)));
    return Map.copyOf(all);
  }

  private static void addSearching(Map<String, BiFunction<String, Call, @Nullable Object>> to) {
    to.put("indexOf", StringMethods::indexOf);
    to.put("includes", (s, call) -> indexOf(s, call) >= 0);
    to.put("lastIndexOf", StringMethods::lastIndexOf);
    to.put("startsWith", (s, call) -> s.startsWith(call.text(0), call.clamped(1, 0, s.length())));
    to.put(
        "endsWith",
        (s, call) ->
            s.substring(0, call.clamped(1, s.length(), s.length())).endsWith(call.text(0)));
    to.put("localeCompare", StringMethods::localeCompare);
    to.put("search", PatternMethods::search);
    to.put("match", PatternMethods::match);
  }

  private static void addCutting(Map<String, BiFunction<String, Call, @Nullable Object>> to) {
    to.put("charAt", (s, call) -> at(s, call.integer(0, 0), i -> s.substring(i, i + 1), ""));
    to.put("charCodeAt", (s, call) -> at(s, call.integer(0, 0), i -> +s.charAt(i), Double.NaN));
    to.put("codePointAt", (s, call) -> at(s, call.integer(0, 0), s::codePointAt, Undefined.VALUE));
    to.put("at", StringMethods::relativeAt);
    to.put("slice", StringMethods::slice);
    to.put("substring", StringMethods::substring);
    to.put("substr", StringMethods::substr);
    to.put("split", PatternMethods::split);
    to.put("trim", (s, call) -> Coercion.trim(s));
    to.put("trimStart", (s, call) -> Coercion.trimStart(s));
    to.put("trimLeft", (s, call) -> Coercion.trimStart(s));
    to.put("trimEnd", (s, call) -> Coercion.trimEnd(s));
    to.put("trimRight", (s, call) -> Coercion.trimEnd(s));
  }

  private static void addRewriting(Map<String, BiFunction<String, Call, @Nullable Object>> to) {
    to.put("toUpperCase", (s, call) -> s.toUpperCase(Locale.ROOT));
    to.put("toLowerCase", (s, call) -> s.toLowerCase(Locale.ROOT));
    to.put("toLocaleUpperCase", (s, call) -> s.toUpperCase(call.locale(0, Locale.ROOT)));
    to.put("toLocaleLowerCase", (s, call) -> s.toLowerCase(call.locale(0, Locale.ROOT)));
    to.put("padStart", (s, call) -> padding(s, call) + s);
    to.put("padEnd", (s, call) -> s + padding(s, call));
    to.put("repeat", StringMethods::repeat);
    to.put("concat", StringMethods::concat);
    to.put("normalize", StringMethods::normalize);
    to.put("replace", (s, call) -> PatternMethods.replace(s, call, false));
    to.put("replaceAll", (s, call) -> PatternMethods.replace(s, call, true));
  }

  private static int indexOf(String text, Call call) {
    return text.indexOf(call.text(0), call.clamped(1, 0, text.length()));
  }

  private static int lastIndexOf(String text, Call call) {
    boolean fromEnd = Double.isNaN(Coercion.toNumber(call.argument(1)));
    int length = text.length();
    return text.lastIndexOf(call.text(0), fromEnd ? length : call.clamped(1, length, length));
  }

  private static int localeCompare(String text, Call call) {
    Collator collator = Collator.getInstance(call.locale(1, Locale.US));
    return Integer.signum(collator.compare(text, call.text(0)));
  }

  private static Object at(String text, int index, IntFunction<Object> read, Object outside) {
    return index >= 0 && index < text.length() ? read.apply(index) : outside;
  }

  private static Object relativeAt(String text, Call call) {
    int index = call.integer(0, 0);
    return at(text, index < 0 ? index + text.length() : index, text::charAt, Undefined.VALUE);
  }

  private static String slice(String text, Call call) {
    int start = call.position(0, 0, text.length());
    return text.substring(start, Math.max(start, call.position(1, text.length(), text.length())));
  }

  private static String substring(String text, Call call) {
    int start = call.clamped(0, 0, text.length());
    int end = call.clamped(1, text.length(), text.length());
    return text.substring(Math.min(start, end), Math.max(start, end));
  }

  private static String substr(String text, Call call) {
    int start = call.position(0, 0, text.length());
    return text.substring(start, start + call.clamped(1, text.length(), text.length() - start));
  }

  private static String padding(String text, Call call) {
    int missing = Math.max(call.integer(0, 0), text.length()) - text.length();
    String filler = call.has(1) ? call.text(1) : " ";
    if (filler.isEmpty()) {
      return "";
    }
    Failures.checkTextLength((double) text.length() + missing);
    return filler.repeat(missing / filler.length() + 1).substring(0, missing);
  }

  private static String repeat(String text, Call call) {
    int count = call.integer(0, 0);
    if (count < 0) {
      throw Failures.of("cannot repeat a text " + count + " times");
    }
    Failures.checkTextLength((double) count * text.length());
    return text.repeat(count);
  }

  private static String concat(String text, Call call) {
    StringBuilder joined = new StringBuilder(text);
    for (int i = 0; i < call.arguments().size(); i++) {
      Values.append(joined, call.text(i));
    }
    return joined.toString();
  }

  private static String normalize(String text, Call call) {
    String form = call.has(0) ? call.text(0) : "NFC";
    if (!Set.of("NFC", "NFD", "NFKC", "NFKD").contains(form)) {
      throw Failures.about("normalize takes NFC, NFD, NFKC or NFKD, not ", form, "");
    }
    return Normalizer.normalize(text, Normalizer.Form.valueOf(form));
  }
}
