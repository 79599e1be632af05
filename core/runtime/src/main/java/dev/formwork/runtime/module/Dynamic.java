package dev.formwork.runtime.module;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Services that may come and go while a module keeps running. Inject a {@code Dynamic<Mailer>}, ask
 * it at each use, and do not keep the answer.
 *
 * @param <T> the service's interface
 */
@ConsumerType
@FunctionalInterface
public interface Dynamic<T> {
  /** All that there are at this moment, highest ranking first. */
  List<T> all();

  /** The one of highest ranking at this moment. */
  default Optional<T> current() {
    return all().stream().findFirst();
  }
}
