package dev.formwork.template.internal.link;

import dev.formwork.problem.FormworkException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an attribute may be given by {@code {{ }}}, whose values may come from a user. */
public enum Urls {
  /** Any text. */
  NONE,
  /** A link. One that could run a script gets the prefix {@code unsafe:}. */
  LINK,
  /** The address of a picture or a sound, made harmless in the same way. */
  MEDIA,
  /** A list of pictures with their sizes. */
  MEDIA_SET,
  /** Something that the page loads or posts to, which must be on the same site. */
  RESOURCE,
  /** Markup, which is never accepted. */
  MARKUP;

  private static final Pattern IGNORED = Pattern.compile("^[\\x00-\\x20]+|[\\t\\n\\r]");
  private static final Pattern SCHEME = Pattern.compile("([a-z][a-z0-9+.-]*):|[/\\\\]{2}");
  private static final Pattern CANDIDATE = Pattern.compile("([^\\s,]\\S*)([^,]*)");
  private static final Set<String> LINK_SCHEMES =
      Set.of("http", "https", "ftp", "sftp", "mailto", "tel", "file");
  private static final Set<String> MEDIA_SCHEMES = Set.of("http", "https", "ftp", "file", "blob");
  private static final Set<String> MEDIA_TAGS = Set.of("img", "video", "audio", "source", "track");

  /** Returns what the attribute with this normalised name holds on an element with this tag. */
  public static Urls in(String tag, String key) {
    return switch (key) {
      case "srcdoc" -> MARKUP;
      case "src", "ngSrc" -> MEDIA_TAGS.contains(tag) ? MEDIA : RESOURCE;
      case "srcset", "ngSrcset" -> MEDIA_SET;
      case "href", "ngHref" -> tag.equals("base") || tag.equals("link") ? RESOURCE : LINK;
      case "xlinkHref" -> tag.equals("image") ? MEDIA : tag.equals("a") ? LINK : RESOURCE;
      case "action" -> tag.equals("form") ? RESOURCE : NONE;
      case "formaction" -> RESOURCE;
      case "data" -> tag.equals("object") ? RESOURCE : NONE;
      default -> NONE;
    };
  }

  /** Returns text that is safe to render, or throws if there is none. */
  public String secure(String text) {
    if (this == NONE || text.isEmpty()) {
      return text;
    }
    if (this == MEDIA_SET) {
      return CANDIDATE
          .matcher(text)
          .replaceAll(
              candidate ->
                  Matcher.quoteReplacement(MEDIA.secure(candidate.group(1)) + candidate.group(2)));
    }
    String address = IGNORED.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    Matcher absolute = SCHEME.matcher(address);
    boolean relative = !absolute.lookingAt();
    if (this == MARKUP || (this == RESOURCE && !relative)) {
      throw new FormworkException(
          "interr",
          this == MARKUP
              ? "{{ }} cannot supply the markup of a frame"
              : "{{ }} can supply only a relative address for what a page loads or posts to");
    }
    String scheme = relative ? null : absolute.group(1);
    if (scheme == null || scheme.equals("unsafe")) {
      return text;
    }
    boolean safe =
        this == LINK
            ? LINK_SCHEMES.contains(scheme)
            : MEDIA_SCHEMES.contains(scheme) || address.startsWith("data:image/");
    return safe ? text : "unsafe:" + text.strip();
  }
}
