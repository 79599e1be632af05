package dev.formwork.deployer.internal.bundle;

/**
 * Why a jar is not running.
 *
 * @param reason a clause about "it", in words that the jar's author can act on
 */
record JarFailure(Prospect prospect, String reason) {

  /** Whether trying again can help. */
  enum Prospect {
    /** Something is missing that may yet arrive. */
    CURABLE,
    /** Only another jar will do. */
    HOPELESS
  }

  static JarFailure curable(String reason) {
    return new JarFailure(Prospect.CURABLE, reason);
  }

  static JarFailure hopeless(String reason) {
    return new JarFailure(Prospect.HOPELESS, reason);
  }

  boolean isCurable() {
    return prospect == Prospect.CURABLE;
  }
}
