package dev.formwork.template.internal.control.select;

import dev.formwork.expression.Interpolation;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.LinkContext;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The model values that a select's options stand for. */
interface Choices {
  /** Hears of an {@code option} of the template as it is linked. */
  void register(LinkContext option, @Nullable Interpolation text);

  /** The option that stands for a value, in a list that is not multiple. */
  @Nullable Element optionFor(@Nullable Object value);

  /** The options that stand for any of these values. */
  Set<Element> optionsFor(List<?> values);

  /** Whether the model of a multiple list decides if this option is chosen. */
  default boolean governs(Element option) {
    return true;
  }

  /** Whether there are options to choose among yet. Until then the select is left as it is. */
  default boolean areReady() {
    return true;
  }

  /** Whether {@code ng-options} made the options. */
  default boolean areGenerated() {
    return false;
  }

  /** Whether choosing this option gives the model a value. */
  boolean offers(Element option);

  /** The value that choosing an option gives the model. */
  @Nullable Object valueOf(Element option);

  /** The {@code value} attribute of the option that is shown when none stands for the model. */
  String unknownValue(@Nullable Object model);
}
