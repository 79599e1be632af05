package dev.formwork.template.internal.control.message;

import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.link.Block;
import dev.formwork.template.internal.link.Transclusion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One message of a list: the error keys that it answers, and its element while it is shown. */
final class Message {
  private final Scope scope;
  private final Node anchor;
  private final Transclusion content;
  private List<?> keys = List.of();
  private @Nullable Block shown;

  Message(Scope scope, Node anchor, Transclusion content) {
    this.scope = scope;
    this.anchor = anchor;
    this.content = content;
  }

  void answer(List<?> errorKeys) {
    keys = errorKeys;
  }

  /** Takes the first key that this message answers out of the list, if there is one. */
  boolean claimOneOf(List<String> unanswered) {
    for (String key : unanswered) {
      if (keys.contains(key)) {
        return unanswered.remove(key);
      }
    }
    return false;
  }

  boolean precedes(Message other) {
    return anchor.precedes(other.anchor);
  }

  void show() {
    if (shown == null) {
      shown = content.insertAfter(scope.child(), anchor);
      shown.link();
    }
  }

  void hide() {
    Block leaving = shown;
    shown = null;
    if (leaving != null) {
      leaving.destroy();
    }
  }
}
