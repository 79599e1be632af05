package dev.formwork.runtime.spi;

import dev.formwork.plugin.Plugin;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormDefinition;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A plugin that brings forms with it. They are served for as long as it is in force.
 *
 * <p>Where names collide, a form {@linkplain FormCatalogue#deploy deployed} directly comes first,
 * and then the source of highest rank.
 *
 * <pre>{@code
 * final class Surveys implements FormSource {
 *   public String name() { return "surveys"; }
 *   public List<FormDefinition> forms() { return List.of(FormDefinition.of("poll", html)); }
 * }
 * }</pre>
 */
@ConsumerType
public interface FormSource extends Plugin {
  /** The forms. This is asked once, when the source comes into force. */
  List<FormDefinition> forms();
}
