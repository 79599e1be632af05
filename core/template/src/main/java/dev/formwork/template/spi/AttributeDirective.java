package dev.formwork.template.spi;

import dev.formwork.plugin.Plugin;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Gives meaning to the attribute of its name.
 *
 * <pre>{@code
 * public void link(Host host) { // <input focus-when="editing">
 *   host.scope().watch(host.attribute(name()).orElse("true"), (on, before) -> {
 *     if (Values.isTruthy(on)) host.requestFocus();
 *   });
 * }
 * }</pre>
 */
@ConsumerType
public interface AttributeDirective extends Plugin {
  /** Returns its rank among the directives of one element; higher ones are linked later. */
  default int priority() {
    return 0;
  }

  /** Sets up one use of the attribute, after the element's content has been linked. */
  void link(Host host);

  /** Makes a directive of priority 0. */
  static AttributeDirective of(String name, Consumer<Host> link) {
    return new AttributeDirective() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public void link(Host host) {
        link.accept(host);
      }
    };
  }
}
