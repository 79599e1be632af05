package dev.formwork.plugin;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something that a bundle contributes to forms: a rule, a filter, a component and so on. One
 * instance serves every open form, from many threads, so it should hold no state of any one form.
 */
@ConsumerType
public interface Plugin {
  /**
   * Returns the name by which templates ask for this plugin. {@code is-free} and {@code isFree} are
   * the same name.
   */
  String name();
}
