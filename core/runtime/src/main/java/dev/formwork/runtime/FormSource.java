package dev.formwork.runtime;

import dev.formwork.plugin.Plugin;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A plugin that brings forms with it. They are served for as long as it is in force.
 *
 * <p>Where names collide, a form {@linkplain FormCatalogue#deploy deployed} directly comes first,
 * and then the source of highest rank.
 */
@ConsumerType
public interface FormSource extends Plugin {
  /** The forms. This is asked once, when the source comes into force. */
  List<FormDefinition> forms();
}
