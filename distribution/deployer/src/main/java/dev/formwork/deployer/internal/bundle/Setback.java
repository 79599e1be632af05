package dev.formwork.deployer.internal.bundle;

/**
 * Why a jar is not running.
 *
 * @param reason a clause about "it", in words that the jar's author can act on
 */
record Setback(Prospect prospect, String reason) {

  /** Whether trying again can help. */
  enum Prospect {
    /** Something is missing that may yet arrive. */
    CURABLE,
    /** Only another jar will do. */
    HOPELESS
  }

  static Setback curable(String reason) {
    return new Setback(Prospect.CURABLE, reason);
  }

  static Setback hopeless(String reason) {
    return new Setback(Prospect.HOPELESS, reason);
  }

  boolean isCurable() {
    return prospect == Prospect.CURABLE;
  }
}
