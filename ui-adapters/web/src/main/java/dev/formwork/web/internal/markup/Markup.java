package dev.formwork.web.internal.markup;

import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Decides what of a template a browser is given. The page's HTML and the socket's frames both go
 * through here, so they cannot disagree.
 *
 * <p>A template keeps its own elements and attributes, except for those that would run script, load
 * another document or change how the rest of the page is parsed. The content security policy
 * forbids the same things; each guard would do without the other.
 */
public final class Markup {
  /** Holds an element's node id. */
  public static final String ID = "data-fw-id";

  /** Lists the events that the template listens for on an element. */
  public static final String EVENTS = "data-fw-on";

  /** Stands in for an element that is withheld, so that its siblings can still be placed by it. */
  private static final String PLACEHOLDER = "template";

  private static final Set<String> WITHHELD_TAGS =
      Set.of(
          "script",
          "base",
          "meta",
          "object",
          "embed",
          "iframe",
          "frame",
          "frameset",
          "noscript",
          "noembed",
          "noframes",
          "xmp",
          "plaintext",
          "template",
          "animate",
          "set");
  private static final Set<String> WITHHELD_ATTRIBUTES =
      Set.of("action", "formaction", "srcdoc", "nonce", "novalidate", ID, EVENTS);
  private static final Set<String> URL_ATTRIBUTES = Set.of("href", "src", "xlink:href");

  private static final Pattern EVENT_HANDLER = Pattern.compile("on[a-z]+");
  private static final Pattern IGNORED_IN_URL = Pattern.compile("[\\x00-\\x20]");
  private static final Pattern SCRIPT_URL =
      Pattern.compile("(?i)(javascript|vbscript):|data:(?!image/)");

  private Markup() {}

  /** The element's tag, or a placeholder's. */
  public static String tag(ViewElement element) {
    if (isWithheld(element)) {
      return PLACEHOLDER;
    }
    // A stray "<" in text can open an element whose name no script may create.
    return isName(element.tag()) && !element.tag().startsWith("_") ? element.tag() : "span";
  }

  /** The children to show. A text area has none: its text is its {@linkplain #state state}. */
  public static List<ViewNode> children(ViewElement element) {
    return isWithheld(element) || element.tag().equals("textarea") ? List.of() : element.children();
  }

  /** The attributes to show, in order, as a map that the caller may change. */
  public static Map<String, String> attributes(ViewElement element) {
    Map<String, String> shown = new LinkedHashMap<>();
    if (isWithheld(element)) {
      return shown;
    }
    element
        .attributes()
        .forEach(
            (name, value) -> {
              if (allows(name)) {
                shown.put(name, value(name, value));
              }
            });
    if (element.tag().equals("form")) {
      // The rules are the server's; a browser's own checks would keep a submit from reaching them.
      shown.put("novalidate", "");
    }
    Set<String> events = element.events();
    if (!events.isEmpty()) {
      shown.put(EVENTS, events(events));
    }
    return shown;
  }

  /** Whether a template may set the attribute with this name. */
  public static boolean allows(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    return isName(name)
        && !(lowerCase.startsWith("on") && EVENT_HANDLER.matcher(lowerCase).matches())
        && !WITHHELD_ATTRIBUTES.contains(lowerCase);
  }

  /**
   * An attribute's value, with an address that would run script made harmless as AngularJS does.
   */
  public static String value(String name, String value) {
    boolean runsScript =
        URL_ATTRIBUTES.contains(name.toLowerCase(Locale.ROOT))
            && SCRIPT_URL.matcher(IGNORED_IN_URL.matcher(value).replaceAll("")).lookingAt();
    return runsScript ? "unsafe:" + value : value;
  }

  /** The value of {@link #EVENTS}. */
  public static String events(Set<String> names) {
    return String.join(" ", new TreeSet<>(names));
  }

  /** What a control shows: a string for its text, or whether it is checked or selected. */
  public static Optional<Object> state(ViewElement element) {
    return switch (element.tag()) {
      case "textarea" -> Optional.of(element.value());
      case "option" -> Optional.of(element.isSelected());
      case "input" ->
          switch (element.attribute("type").orElse("text").toLowerCase(Locale.ROOT)) {
            case "checkbox", "radio" -> Optional.of(element.isChecked());
            case "button", "submit", "reset", "image", "file", "hidden" -> Optional.empty();
            default -> Optional.of(element.value());
          };
      default -> Optional.empty();
    };
  }

  /** A letter or underscore, and then those, digits, dots, colons or dashes; all in ASCII. */
  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean mayLead = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
      boolean mayFollow = (c >= '0' && c <= '9') || c == '.' || c == ':' || c == '-';
      if (!mayLead && !(mayFollow && i > 0)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static boolean isWithheld(ViewElement element) {
    return WITHHELD_TAGS.contains(element.tag().toLowerCase(Locale.ROOT));
  }
}
