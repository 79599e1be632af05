package dev.formwork.business.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import dev.formwork.business.BusinessRules;
import dev.formwork.message.MessageProvider;
import dev.formwork.rule.FieldPlugin;

/** Binds the business rules and their messages, each of which thereby becomes a service. */
public final class BusinessModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<FieldPlugin> rules = Multibinder.newSetBinder(binder(), FieldPlugin.class);
    BusinessRules.all().forEach(rule -> rules.addBinding().toInstance(rule));
    bind(MessageProvider.class).toInstance(BusinessRules.messages());
  }
}
