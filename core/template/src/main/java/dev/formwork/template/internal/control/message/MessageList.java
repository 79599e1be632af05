package dev.formwork.template.internal.control.message;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The messages inside one {@code ng-messages}, in document order. The first that matches an error
 * is shown, or with {@code multiple} one for each error; the default message stands in when there
 * are errors and none matches.
 */
final class MessageList {
  private static final int MAX_INCLUDES_PER_DIGEST = 200;

  private final Element container;
  private final Scope scope;
  private final Attributes attributes;
  private final List<Message> messages = new ArrayList<>();
  private @Nullable Message fallback;
  private @Nullable Object errors;
  private boolean shownOnce;
  private boolean stale;
  private int recentIncludes;

  MessageList(Element container, Scope scope, Attributes attributes) {
    this.container = container;
    this.scope = scope;
    this.attributes = attributes;
  }

  /** The list that a message belongs to. */
  static MessageList around(LinkContext context, String directive) {
    MessageList list = context.enclosing(MessageList.class);
    if (list == null) {
      throw new FormworkException(
          Link.MISSING_CONTROLLER, directive + " must be inside an ng-messages");
    }
    return list;
  }

  void add(Message message) {
    int at = messages.size();
    while (at > 0 && message.precedes(messages.get(at - 1))) {
      at--;
    }
    messages.add(at, message);
    showSoon();
  }

  void setFallback(Message message) {
    fallback = message;
    showSoon();
  }

  void remove(Message message) {
    messages.remove(message);
    if (fallback == message) {
      fallback = null;
    }
    showSoon();
  }

  /** Counts an include, and says whether there are still few enough to rule out a loop. */
  boolean admitInclude() {
    if (recentIncludes++ == 0) {
      scope.postDigest(() -> recentIncludes = 0);
    }
    return recentIncludes <= MAX_INCLUDES_PER_DIGEST;
  }

  /** Matches again in this digest, once for any number of changes to the messages. */
  void showSoon() {
    if (shownOnce && !stale) {
      stale = true;
      scope.evalAsync(
          () -> {
            if (stale && !scope.isDestroyed()) {
              show(errors);
            }
          });
    }
  }

  void show(@Nullable Object collection) {
    errors = collection;
    shownOnce = true;
    stale = false;
    List<String> unanswered = failedKeys(collection);
    boolean multiple = isOn("ngMessagesMultiple") || isOn("multiple");
    boolean matched = false;
    List<Message> unmatched = new ArrayList<>();
    for (Message message : List.copyOf(messages)) {
      if ((multiple || !matched) && message.claimOneOf(unanswered)) {
        matched = true;
        message.show();
      } else {
        unmatched.add(message);
      }
    }
    unmatched.forEach(Message::hide);
    if (fallback != null) {
      // AngularJS never shows a default message that has no others beside it.
      if (!matched && !unanswered.isEmpty() && !messages.isEmpty()) {
        matched = true;
        fallback.show();
      } else {
        fallback.hide();
      }
    }
    container.setClass("ng-active", matched);
    container.setClass("ng-inactive", !matched);
  }

  private boolean isOn(String key) {
    String text = attributes.text(key);
    return text != null
        && (text.isEmpty() || Values.isTruthy(attributes.expression(key).evaluate(scope)));
  }

  private static List<String> failedKeys(@Nullable Object collection) {
    List<String> failed = new ArrayList<>();
    if (Values.isObject(collection)) {
      for (String key : Values.keys(collection)) {
        if (Values.isTruthy(Values.property(collection, key))) {
          failed.add(key);
        }
      }
    }
    return failed;
  }
}
