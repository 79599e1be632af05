package dev.formwork.shell.internal;

import com.google.inject.AbstractModule;

/** Offers the commands and the console for as long as the bundle is active. */
public final class ShellModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(ShellServices.class);
  }
}
