package dev.formwork.runtime.registry;

/**
 * The bundle that gave a plugin.
 *
 * @param bundleId its id in the container
 * @param bundle its symbolic name
 * @param version its version
 */
public record Origin(long bundleId, String bundle, String version) {
  /** The name and version, as in {@code com.example.postcode 1.2.0}. */
  @Override
  public String toString() {
    return bundle + " " + version;
  }
}
