package dev.formwork.standard.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.standard.StandardRules;

/** Binds the standard rules, each of which thereby becomes a service. */
public final class StandardModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<FieldPlugin> rules = Multibinder.newSetBinder(binder(), FieldPlugin.class);
    StandardRules.all().forEach(rule -> rules.addBinding().toInstance(rule));
  }
}
