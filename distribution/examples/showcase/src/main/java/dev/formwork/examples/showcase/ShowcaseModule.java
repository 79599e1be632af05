package dev.formwork.examples.showcase;

import com.google.inject.Singleton;
import dev.formwork.runtime.module.FormworkModule;

/** Named by the {@code Formwork-Module} header. It lists all that the example forms need. */
public final class ShowcaseModule extends FormworkModule {
  @Override
  protected void configure() {
    controller(Checkout.class);
    controller(Expenses.class);
    controller(Order.class);
    bind(KnownEmails.class);
    bind(UsernameService.class).in(Singleton.class);
  }
}
