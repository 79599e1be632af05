package dev.formwork.runtime.internal.open;

import dev.formwork.problem.Redacted;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.view.ViewChange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The clients of one open form, and how far each has got. Used only on the form's queue. */
final class Clients {
  private static final Logger LOG = LoggerFactory.getLogger(Clients.class);

  /** Each reload of a page is a new client, so those that left long ago are forgotten. */
  private static final int REMEMBERED_CLIENTS = 16;

  /** A sender of events, who may come and go. */
  static final class Client {
    private final String name;
    private @Nullable FormListener listener;
    private @Nullable Object attachment;
    private long received;
    private long acknowledged;
    private long kept;

    private Client(String name) {
      this.name = name;
    }

    /** Counts an event in, and says whether it is new. */
    boolean receive(long sequence) {
      boolean fresh = sequence > received;
      received = Math.max(received, sequence);
      acknowledged = -1;
      return fresh;
    }

    long kept() {
      return kept;
    }

    boolean awaitsAcknowledgement() {
      return acknowledged != received;
    }

    /** The number to acknowledge, which counts as done. */
    long acknowledge() {
      acknowledged = received;
      return received;
    }
  }

  private final List<Client> clients = new ArrayList<>(1);
  private final Runnable onEmpty;
  private long batches;

  /** Takes what to do whenever the last listener has gone. */
  Clients(Runnable onEmpty) {
    this.onEmpty = onEmpty;
  }

  Client join(String name, FormListener listener, Object attachment) {
    Client client =
        clients.stream()
            .filter(known -> known.name.equals(name))
            .findAny()
            .orElse(new Client(name));
    clients.remove(client);
    if (clients.size() >= REMEMBERED_CLIENTS) {
      clients.stream().filter(old -> old.listener == null).findFirst().ifPresent(clients::remove);
    }
    clients.add(client);
    client.listener = listener;
    client.attachment = attachment;
    return client;
  }

  /** The number of the last event from each client that has sent any. */
  Map<String, Long> sequences() {
    Map<String, Long> sequences = new LinkedHashMap<>();
    clients.stream()
        .filter(client -> client.received > 0)
        .forEach(client -> sequences.put(client.name, client.received));
    return sequences;
  }

  /** Expects back the clients that a draft names. */
  void recall(Map<String, Long> sequences) {
    sequences.forEach(
        (name, sequence) -> {
          Client client = new Client(name);
          client.received = sequence;
          client.kept = sequence;
          clients.add(client);
        });
  }

  /** Tells each client how many of its events the store has. */
  void confirm(Map<String, Long> sequences) {
    clients.forEach(
        client -> client.kept = Math.max(client.kept, sequences.getOrDefault(client.name, 0L)));
    tellAll((listener, client) -> listener.autosaved(client.kept));
  }

  /** Has no effect if the client has come back with another attachment in the meantime. */
  void leave(Client client, Object attachment) {
    if (attachment.equals(client.attachment)) {
      detach(client);
    }
  }

  /** Whether the form may leave memory as far as those who are attached are concerned. */
  boolean allowsIdleRelease() {
    return clients.stream()
        .allMatch(each -> each.listener == null || each.listener.allowsIdleRelease());
  }

  void show(List<ViewChange> changes) {
    batches++;
    tellAll((listener, client) -> listener.changed(changes, client.acknowledge()));
  }

  /** The whole tree for a client, which counts as its acknowledgement. */
  FormView viewOf(Edition edition, Client client) {
    return new FormView(edition.view().root(), edition.revision(), client.acknowledge(), batches);
  }

  void tellAll(BiConsumer<FormListener, Client> news) {
    for (int i = 0; i < clients.size(); i++) {
      tell(clients.get(i), news);
    }
  }

  void tell(Client client, BiConsumer<FormListener, Client> news) {
    FormListener listener = client.listener;
    if (listener != null) {
      try {
        news.accept(listener, client);
      } catch (RuntimeException | LinkageError e) {
        LOG.error("Detaching a {} that failed", listener.getClass().getName(), Redacted.of(e));
        detach(client);
      }
    }
  }

  /** Tells everybody that the form has closed, and lets go of them. */
  void dismiss(Consumer<FormListener> farewell) {
    tellAll((listener, client) -> farewell.accept(listener));
    clients.forEach(client -> client.listener = null);
    clients.clear();
  }

  private void detach(Client client) {
    client.listener = null;
    client.attachment = null;
    if (clients.stream().allMatch(other -> other.listener == null)) {
      onEmpty.run();
    }
  }
}
