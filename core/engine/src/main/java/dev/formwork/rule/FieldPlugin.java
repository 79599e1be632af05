package dev.formwork.rule;

import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugin;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A plugin that adds to fields: checks, parsers, formatters, values for the template to show. Most
 * are a {@link Rule} or an {@link AsyncRule}; implement this itself for anything more:
 *
 * <pre>{@code
 * public void attach(Field field) {
 *   field.addParser(text -> text instanceof String typed ? typed.toUpperCase(Locale.ROOT) : text);
 * }
 * }</pre>
 */
@ConsumerType
public interface FieldPlugin extends Plugin {
  /** Says whether to attach to a field. By default, it must have the attribute of this name. */
  default boolean appliesTo(Declaration field) {
    return field.has(Names.camelCase(name()));
  }

  /** Names the further attributes that it reads, in camel case, so that checks know them. */
  default Set<String> options() {
    return Set.of();
  }

  /** Sets up one field. All that is added through {@code field} is taken back at a swap. */
  void attach(Field field);

  /** Orders the plugins of one field: lower numbers attach, and so parse and check, earlier. */
  default int order() {
    return 0;
  }
}
