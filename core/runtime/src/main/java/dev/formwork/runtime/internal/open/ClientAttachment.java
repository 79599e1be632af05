package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.internal.open.Clients.Client;
import dev.formwork.view.ViewEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One attachment. Events that it still brings after being superseded count all the same. */
final class ClientAttachment implements Attachment {
  private final LiveForm form;
  private final Mailbox mailbox;
  private final Clients clients;
  private @Nullable Client client;

  ClientAttachment(LiveForm form, Mailbox mailbox, Clients clients) {
    this.form = form;
    this.mailbox = mailbox;
    this.clients = clients;
  }

  @Override
  public void send(long sequence, int revision, ViewEvent event) {
    form.text().admit(event);
    form.lifetime().markUsed();
    mailbox.execute(() -> receive(sequence, revision, event));
  }

  @Override
  public void close() {
    mailbox.execute(
        () -> {
          if (client != null && form.isRunning()) {
            clients.leave(client, this);
          }
          client = null;
        });
  }

  /** To be called on the form's queue. */
  void join(String name, FormListener listener) {
    if (form.isRunning()) {
      client = clients.join(name, listener, this);
      form.welcome(client);
    } else {
      form.lifetime().seeOff(listener);
    }
  }

  private void receive(long sequence, int revision, ViewEvent event) {
    Client sender = client;
    if (sender == null || !form.isRunning()) {
      return;
    }
    try {
      if (sender.receive(sequence) || (sequence == 0 && event instanceof ViewEvent.Typed)) {
        form.dispatch(revision, event);
      }
    } finally {
      if (sender.awaitsAcknowledgement()) {
        clients.tell(sender, (listener, self) -> listener.changed(List.of(), self.acknowledge()));
      }
    }
  }
}
