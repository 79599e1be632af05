package dev.formwork.remote.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.ProvidesIntoSet;
import dev.formwork.remote.internal.RemoteRule;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.runtime.module.Settings;

/** Offers the remote rule, with the container's settings. */
public final class RemoteModule extends AbstractModule {
  @ProvidesIntoSet
  FieldPlugin rule(Settings settings) {
    return new RemoteRule(settings::get);
  }
}
