package dev.formwork.check;

import dev.formwork.problem.Location;

/**
 * A template or a model to be checked.
 *
 * @param name what messages call the file
 * @param text its content
 */
public record SourceFile(String name, String text) {
  Location start() {
    return new Location(name, 1, 1);
  }
}
