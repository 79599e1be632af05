package dev.formwork.web.internal.live;

import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.value.Json;
import dev.formwork.view.Namespace;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import dev.formwork.view.ViewText;
import dev.formwork.web.internal.http.Language;
import dev.formwork.web.internal.http.Phrase;
import dev.formwork.web.internal.markup.Markup;
import dev.formwork.web.internal.markup.TreeHtml;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the JSON that a page receives. Its shapes are declared in {@code protocol.js}. */
final class Frames {
  private static final int USUAL_LENGTH = 512;

  private final StringBuilder out = new StringBuilder(USUAL_LENGTH);

  private Frames() {}

  /** A frame that is nothing but its type. */
  static String signal(String type) {
    return new Frames().open("type", type).finish();
  }

  static String tree(FormView view, String instanceId) {
    return beginTree(view, instanceId).node(view.root()).finish();
  }

  /** The tree for a page that has just been given it as HTML, without what that HTML has said. */
  static String outline(FormView view, String instanceId) {
    return beginTree(view, instanceId).outline(view.root()).finish();
  }

  private static Frames beginTree(FormView view, String instanceId) {
    return new Frames()
        .open("type", "tree")
        .put("ack", view.acknowledged())
        .put("revision", view.revision())
        .put("instance", instanceId)
        .key("root");
  }

  static String changes(List<ViewChange> changes, long acknowledged) {
    var frame = new Frames().open("type", "changes").put("ack", acknowledged);
    List<ViewChange> shown =
        changes.stream()
            .filter(
                change ->
                    !(change instanceof ViewChange.AttributeChanged set)
                        || Markup.allows(set.name()))
            .toList();
    return frame.key("changes").list(shown, frame::change).finish();
  }

  static String outcome(SubmitOutcome outcome, Language language) {
    if (outcome instanceof SubmitOutcome.Stored stored) {
      return acceptance(language)
          .put("reference", language.say(Phrase.REFERENCE))
          .put("id", stored.id())
          .finish();
    } else if (outcome instanceof SubmitOutcome.Refused refused) {
      return refusal(language.say(Phrase.REFUSED), refused.errors());
    } else if (outcome instanceof SubmitOutcome.Unchecked unchecked) {
      return refusal(language.say(Phrase.UNCHECKED), unchecked.errors());
    } else if (outcome instanceof SubmitOutcome.Failed failed) {
      return refusal(failed.message(), List.of());
    } else if (outcome instanceof SubmitOutcome.Handled) {
      return acceptance(language).finish();
    }
    throw new IllegalArgumentException("No frame for " + outcome.getClass());
  }

  static String kept(long sequence) {
    return new Frames().open("type", "kept").put("seq", sequence).finish();
  }

  static String notKept(String message) {
    return new Frames().open("type", "unkept").put("message", message).finish();
  }

  static String draftSaved(Language language) {
    return new Frames()
        .open("type", "accepted")
        .put("message", language.say(Phrase.DRAFT_SAVED))
        .put("draft", true)
        .finish();
  }

  static String draftNotSaved(String message) {
    return refusal(message, List.of());
  }

  private static Frames acceptance(Language language) {
    return new Frames().open("type", "accepted").put("message", language.say(Phrase.ACCEPTED));
  }

  private static String refusal(String message, List<FieldError> errors) {
    var frame = new Frames().open("type", "refused").put("message", message);
    return frame.key("errors").list(errors, frame::reason).finish();
  }

  private void reason(FieldError error) {
    open("message", error.message()).put("node", error.node()).out.append('}');
  }

  private void change(ViewChange change) {
    open("id", change.node());
    if (change instanceof ViewChange.TextChanged text) {
      put("op", "text").put("text", text.text());
    } else if (change instanceof ViewChange.AttributeChanged set) {
      attribute(set.name(), set.value().map(value -> Markup.value(set.name(), value)).orElse(null));
    } else if (change instanceof ViewChange.EventsChanged listening) {
      attribute(Markup.EVENTS, Markup.events(listening.events()));
    } else if (change instanceof ViewChange.ValueChanged field) {
      put("op", "state").put("state", field.value());
    } else if (change instanceof ViewChange.CheckedChanged box) {
      put("op", "state").put("state", box.checked());
    } else if (change instanceof ViewChange.SelectedChanged option) {
      put("op", "state").put("state", option.selected());
    } else if (change instanceof ViewChange.Inserted inserted) {
      put("op", "insert")
          .place(inserted.parent(), inserted.after())
          .key("node")
          .node(inserted.subtree());
    } else if (change instanceof ViewChange.Moved moved) {
      put("op", "move").place(moved.parent(), moved.after());
    } else if (change instanceof ViewChange.Removed) {
      put("op", "remove");
    } else if (change instanceof ViewChange.FocusRequested) {
      put("op", "focus");
    } else {
      throw new IllegalArgumentException("No frame for " + change.getClass());
    }
    out.append('}');
  }

  private void attribute(String name, @Nullable String value) {
    put("op", "attribute").put("name", name).put("value", value);
  }

  private Frames place(int parent, OptionalInt after) {
    return put("parent", parent).put("after", after.isPresent() ? after.getAsInt() : null);
  }

  private Frames node(ViewNode node) {
    open("id", node.id());
    if (node instanceof ViewText text) {
      put("text", text.text());
    } else if (node instanceof ViewElement element) {
      put("tag", Markup.tag(element)).key("attributes").attributes(Markup.attributes(element));
      if (element.namespace() != Namespace.HTML) {
        put("namespace", element.namespace().uri());
      }
      Markup.state(element).ifPresent(state -> put("state", state));
      key("children").list(Markup.children(element), this::node);
    }
    out.append('}');
    return this;
  }

  private Frames outline(ViewNode node) {
    if (!(node instanceof ViewElement element)) {
      return node(node);
    }
    open("id", node.id());
    if (!TreeHtml.isFaithfulTo(element)) {
      key("attributes").attributes(Markup.attributes(element));
    }
    Markup.state(element).ifPresent(state -> put("state", state));
    key("children").list(Markup.children(element), this::outline).out.append('}');
    return this;
  }

  private Frames open(String key, Object value) {
    out.append("{\"").append(key).append("\":");
    return value(value);
  }

  private Frames put(String key, @Nullable Object value) {
    return key(key).value(value);
  }

  private Frames key(String key) {
    out.append(",\"").append(key).append("\":");
    return this;
  }

  private Frames value(@Nullable Object value) {
    if (value instanceof String text && isPlain(text)) {
      out.append('"').append(text).append('"');
    } else if (value instanceof Integer number) {
      out.append(number.intValue());
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else {
      out.append(Json.write(value));
    }
    return this;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        return false;
      }
    }
    return true;
  }

  private Frames attributes(Map<String, String> attributes) {
    out.append('{');
    String separator = "";
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.append(separator);
      value(attribute.getKey()).out.append(':');
      value(attribute.getValue());
      separator = ",";
    }
    out.append('}');
    return this;
  }

  private <T> Frames list(List<T> items, Consumer<T> write) {
    out.append('[');
    String separator = "";
    for (T item : items) {
      out.append(separator);
      write.accept(item);
      separator = ",";
    }
    out.append(']');
    return this;
  }

  private String finish() {
    return out.append('}').toString();
  }
}
