package dev.formwork.bean.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import dev.formwork.bean.BeanRules;
import dev.formwork.message.MessageProvider;
import dev.formwork.rule.FieldPlugin;

/** Binds the rule and its messages, each of which thereby becomes a service. */
public final class BeanModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<FieldPlugin> rules = Multibinder.newSetBinder(binder(), FieldPlugin.class);
    BeanRules.all().forEach(rule -> rules.addBinding().toInstance(rule));
    bind(MessageProvider.class).toInstance(BeanRules.messages());
  }
}
