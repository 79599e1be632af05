package dev.formwork.tools.internal;

import com.google.inject.AbstractModule;
import dev.formwork.launcher.spi.Toolbox;
import dev.formwork.runtime.module.Services;

/** Offers the launcher its toolbox. */
public final class ToolsModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(Toolbox.class).to(ContainerToolbox.class);
    Services.publish(binder(), Toolbox.class);
  }
}
