package dev.formwork.swing.internal.session;

import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Registration;
import dev.formwork.view.View;
import dev.formwork.view.ViewEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a listener follow a bare {@link View}, as it would an open form of the runtime. */
public final class ViewAttachment implements Attachment {
  private final View view;
  private final FormListener listener;
  private final Digest digest;
  private @Nullable Registration subscription;
  private long acknowledged;

  public ViewAttachment(View view, FormListener listener) {
    this.view = view;
    this.listener = listener;
    this.digest = view.scope().digest();
    digest.accessLater(
        () -> {
          subscription = view.subscribe(changes -> listener.changed(changes, acknowledged));
          listener.shown(new FormView(view.root(), 1, 0, 0));
        });
  }

  @Override
  public void send(long sequence, int revision, ViewEvent event) {
    digest.accessLater(() -> view.dispatch(event));
    // A turn of its own, since the event's changes are published as its turn ends.
    digest.accessLater(
        () -> {
          acknowledged = sequence;
          listener.changed(List.of(), sequence);
        });
  }

  @Override
  public void close() {
    digest.accessLater(
        () -> {
          if (subscription != null) {
            subscription.remove();
          }
        });
  }
}
