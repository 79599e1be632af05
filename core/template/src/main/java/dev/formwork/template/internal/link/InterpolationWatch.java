package dev.formwork.template.internal.link;

import dev.formwork.expression.Interpolation;
import dev.formwork.problem.Location;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.LocatedFailure;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches text with {@code {{ }}}. Each expression has a watcher of its own, so that it can be
 * one-time and can be found in a profile.
 */
public final class InterpolationWatch {
  private final Interpolation interpolation;
  private final Location location;
  private final boolean allOrNothing;
  private final List<Watch> watches = new ArrayList<>();

  /**
   * Prepares to watch text that starts at {@code location}.
   *
   * @param allOrNothing whether there is no text while any expression is undefined
   */
  public InterpolationWatch(Interpolation interpolation, Location location, boolean allOrNothing) {
    this.interpolation = interpolation;
    this.location = location;
    this.allOrNothing = allOrNothing;
    Location place = location;
    int read = 0;
    for (int i = 0; i < interpolation.expressions().size(); i++) {
      int offset = interpolation.offsets().get(i);
      place = place.after(interpolation.text().substring(read, offset));
      read = offset;
      watches.add(
          Watch.of(interpolation.expressions().get(i))
              .map(
                  value ->
                      allOrNothing && Values.isUndefined(value) ? value : Values.display(value))
              .at(place));
    }
  }

  /** Tells a listener the text, or null for none, in the next digest and whenever it changes. */
  public Registration start(Scope scope, Consumer<@Nullable String> listener) {
    if (watches.size() == 1) {
      return scope.watch(
          watches.get(0), (part, before) -> listener.accept(join(Collections.singletonList(part))));
    }
    return scope.watchGroup(
        watches,
        (parts, before) -> {
          try {
            listener.accept(join(parts));
          } catch (RuntimeException failure) {
            throw LocatedFailure.of(failure, location);
          }
        });
  }

  private @Nullable String join(List<@Nullable Object> parts) {
    return allOrNothing && parts.contains(Undefined.VALUE) ? null : interpolation.join(parts);
  }
}
