package dev.formwork.template.internal.widget;

import dev.formwork.internal.tracking.Source;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/** The present text of an attribute that may be interpolated, as tracked state. */
final class AttributeText extends Source {
  private final boolean changes;
  private String text;

  AttributeText(LinkContext context, String key) {
    Attributes attributes = context.attributes();
    text = Values.display(attributes.interpolate(key, context.scope())).strip();
    changes = attributes.isInterpolated(key);
    if (changes) {
      attributes.observe(key, this::set);
    }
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
