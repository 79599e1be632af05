package dev.formwork.web.internal.live;

import dev.formwork.value.Json;
import dev.formwork.value.JsonException;
import dev.formwork.view.ViewEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something that a page says its user did. The page is not trusted: a frame can only ever become
 * ids, an event's name and plain values.
 *
 * @param sequence the page's count of its events
 * @param revision the tree whose node the event names
 */
record PageEvent(long sequence, int revision, ViewEvent event) {
  private static final Pattern EVENT_NAME = Pattern.compile("[a-z]{1,32}");

  /**
   * Those that mean something only as the effect of an edit or a submit, which have frames of their
   * own.
   */
  private static final Set<String> DERIVED_EVENTS = Set.of("input", "change", "submit", "reset");

  /**
   * Reads a frame.
   *
   * @return nothing for a heartbeat
   * @throws IllegalArgumentException if it is malformed; the message holds nothing that was typed
   */
  static Optional<PageEvent> parse(String text) {
    Map<?, ?> frame = object(text);
    String type = field(frame, "type", String.class);
    if (type.equals("ping")) {
      return Optional.empty();
    }
    int node = count(frame.get("node"), "node");
    ViewEvent event =
        switch (type) {
          case "type" ->
              new ViewEvent.Typed(
                  node, field(frame, "text", String.class), Boolean.TRUE.equals(frame.get("bad")));
          case "check" -> new ViewEvent.Checked(node, field(frame, "checked", Boolean.class));
          case "choose" -> new ViewEvent.Chosen(node, options(frame));
          case "click" -> new ViewEvent.Clicked(node);
          case "submit" -> new ViewEvent.Submitted(node);
          case "fire" -> fired(node, frame);
          default -> throw malformed("type");
        };
    return Optional.of(
        new PageEvent(
            count(frame.get("seq"), "seq"), count(frame.get("revision"), "revision"), event));
  }

  private static Map<?, ?> object(String text) {
    try {
      if (Json.parse(text) instanceof Map<?, ?> frame) {
        return frame;
      }
    } catch (JsonException e) {
      throw new IllegalArgumentException("A frame must be JSON", e);
    }
    throw new IllegalArgumentException("A frame must be a JSON object");
  }

  private static ViewEvent fired(int node, Map<?, ?> frame) {
    String name = field(frame, "name", String.class);
    if (!EVENT_NAME.matcher(name).matches() || DERIVED_EVENTS.contains(name)) {
      throw malformed("name");
    }
    return switch (name) {
      case "focus" -> new ViewEvent.Focused(node);
      case "blur" -> new ViewEvent.Blurred(node);
      default -> new ViewEvent.Other(node, name, details(frame));
    };
  }

  private static Map<String, Object> details(Map<?, ?> frame) {
    Map<String, Object> details = new HashMap<>();
    if (frame.get("details") instanceof Map<?, ?> given) {
      given.forEach(
          (name, value) -> {
            if (!(value instanceof String || value instanceof Double || value instanceof Boolean)) {
              throw malformed("details");
            }
            details.put(String.valueOf(name), value);
          });
    }
    return details;
  }

  private static List<Integer> options(Map<?, ?> frame) {
    List<?> ids = field(frame, "options", List.class);
    return ids.stream().map(id -> count(id, "options")).toList();
  }

  private static <T> T field(Map<?, ?> frame, String name, Class<T> type) {
    Object value = frame.get(name);
    if (!type.isInstance(value)) {
      throw malformed(name);
    }
    return type.cast(value);
  }

  private static int count(@Nullable Object value, String name) {
    if (value instanceof Double number && number >= 0 && number == number.intValue()) {
      return number.intValue();
    }
    throw malformed(name);
  }

  private static IllegalArgumentException malformed(String name) {
    return new IllegalArgumentException("The frame's \"" + name + "\" is missing or malformed");
  }
}
