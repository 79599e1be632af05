package dev.formwork.runtime.module;

import java.nio.file.Path;

/**
 * The folder that a container runs on, which the framework property {@value #PROPERTY} names.
 *
 * @param root the folder itself
 */
public record Home(Path root) {
  /** The framework property that names the home. */
  public static final String PROPERTY = "formwork.home";

  /** Where forms and bundles are dropped. */
  public Path deploy() {
    return root.resolve("deploy");
  }

  /** Where configuration is kept. */
  public Path etc() {
    return root.resolve("etc");
  }

  /** Where the container keeps what it writes. */
  public Path data() {
    return root.resolve("data");
  }
}
