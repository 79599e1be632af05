package dev.formwork.expression;

import dev.formwork.plugin.Plugins;
import dev.formwork.value.Exposed;
import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** What an expression is evaluated against: its names, its filters, its language and time zone. */
@ConsumerType
public interface Environment extends Exposed {
  /** Returns the filter that now has this name, or null if none has. */
  @Nullable Filter filter(String name);

  /**
   * Returns the plugins in force, for a filter that {@linkplain Filter#readsPlugins reads them}.
   */
  default Plugins plugins() {
    return Plugins.none();
  }

  /** Returns the language in which filters write numbers and dates. */
  Locale locale();

  /** Returns the zone of local dates and times. */
  ZoneId zone();

  /** Hears of work that a function has returned, whose end may change what expressions see. */
  default void follow(CompletionStage<?> work) {}

  @Override
  default String jsonPlaceholder() {
    return "$SCOPE";
  }
}
