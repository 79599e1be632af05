package dev.formwork.swing.internal.window;

import com.google.inject.AbstractModule;

/** Offers the desktop to the launcher for as long as the bundle is active. */
public final class SwingModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(DesktopService.class);
  }
}
