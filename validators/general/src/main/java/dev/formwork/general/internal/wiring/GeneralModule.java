package dev.formwork.general.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import dev.formwork.general.GeneralRules;
import dev.formwork.rule.FieldPlugin;

/** Binds the general rules, each of which thereby becomes a service. */
public final class GeneralModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<FieldPlugin> rules = Multibinder.newSetBinder(binder(), FieldPlugin.class);
    GeneralRules.all().forEach(rule -> rules.addBinding().toInstance(rule));
  }
}
