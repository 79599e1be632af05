package dev.formwork.messages;

import dev.formwork.message.MessageProvider;
import dev.formwork.message.PropertiesMessages;

/** The standard messages, for a program that runs without a container. */
public final class StandardMessages {
  private StandardMessages() {}

  /** Returns the provider, to be added to the program's plugins. */
  public static MessageProvider provider() {
    return PropertiesMessages.beside(StandardMessages.class, "messages");
  }
}
