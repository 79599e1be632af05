package dev.formwork.messages.internal;

import com.google.inject.AbstractModule;
import dev.formwork.message.MessageProvider;
import dev.formwork.messages.StandardMessages;

/** Binds the standard messages, which thereby become a service. */
public final class MessagesModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(MessageProvider.class).toInstance(StandardMessages.provider());
  }
}
