package dev.formwork.scope;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message on its way {@linkplain Scope#emit up} or {@linkplain Scope#broadcast down} scopes. */
public final class ScopeEvent {
  private final String name;
  private final Scope target;
  private final List<@Nullable Object> arguments;
  private boolean stopped;
  private boolean defaultPrevented;

  ScopeEvent(String name, Scope target, List<@Nullable Object> arguments) {
    this.name = name;
    this.target = target;
    this.arguments = arguments;
  }

  /** Returns the event's name. */
  public String name() {
    return name;
  }

  /** Returns the scope that sent the event. */
  public Scope target() {
    return target;
  }

  /** Returns what was sent along. */
  public List<@Nullable Object> arguments() {
    return arguments;
  }

  /** Keeps an emitted event from rising past the present scope. A broadcast cannot be stopped. */
  public void stopPropagation() {
    stopped = true;
  }

  /** Asks the sender not to do what it would otherwise do next. */
  public void preventDefault() {
    defaultPrevented = true;
  }

  /** Says whether a listener called {@link #preventDefault}. */
  public boolean isDefaultPrevented() {
    return defaultPrevented;
  }

  boolean isStopped() {
    return stopped;
  }

  static ScopeEvent of(String name, Scope origin, @Nullable Object... arguments) {
    return new ScopeEvent(name, origin, Collections.unmodifiableList(Arrays.asList(arguments)));
  }
}
