package dev.formwork.scope;

import org.osgi.annotation.versioning.ConsumerType;

/** Something that was set up and can be taken back: a watcher, a listener, a timer, a rule. */
@FunctionalInterface
@ConsumerType
public interface Registration {
  /** A registration of nothing. */
  Registration NONE = () -> {};

  /** Takes it back. Doing so again has no effect. */
  void remove();
}
