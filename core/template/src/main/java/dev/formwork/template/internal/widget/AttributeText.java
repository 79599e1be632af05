package dev.formwork.template.internal.widget;

import dev.formwork.internal.tracking.Source;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/** The present text of an attribute that may be interpolated, as tracked state. */
final class AttributeText extends Source {
  /** Nobody depends on a text that cannot change, so all forms can share this one. */
  private static final AttributeText EMPTY = new AttributeText("", false);

  private final boolean changes;
  private String text;

  private AttributeText(String text, boolean changes) {
    this.text = text;
    this.changes = changes;
  }

  static AttributeText of(LinkContext context, String key) {
    Attributes attributes = context.attributes();
    String text = Values.display(attributes.interpolate(key, context.scope())).strip();
    if (!attributes.isInterpolated(key)) {
      return text.isEmpty() ? EMPTY : new AttributeText(text, false);
    }
    AttributeText live = new AttributeText(text, true);
    attributes.observe(key, live::set);
    return live;
  }

  /** Returns the text, which is empty if there is no such attribute. */
  String get() {
    if (changes) {
      read();
    }
    return text;
  }

  private void set(@Nullable Object value) {
    text = Values.display(value).strip();
    changed();
  }
}
