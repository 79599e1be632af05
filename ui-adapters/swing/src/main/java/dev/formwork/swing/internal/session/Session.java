package dev.formwork.swing.internal.session;

import dev.formwork.plugin.Plugins;
import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.swing.internal.layout.DocumentOrder;
import dev.formwork.swing.internal.layout.Piece;
import dev.formwork.swing.internal.layout.ScrollableColumn;
import dev.formwork.swing.internal.mirror.Mirror;
import dev.formwork.swing.internal.render.Rendering;
import dev.formwork.swing.internal.widget.EventSink;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewEvent;
import java.awt.Component;
import java.awt.ComponentOrientation;
import java.awt.Cursor;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/**
 * Carries changes from a form's queue to the EDT, and events back.
 *
 * <p>Neither side waits for the other. The {@link FormListener} methods run on the queue, copy what
 * they are told, and post the copy; all else runs on the EDT. Events are numbered, and each batch
 * of changes says which it reflects, which is how a widget tells news from the echo of older input.
 */
public final class Session {
  private final JPanel panel;
  private final Locale locale;
  private final ScrollableColumn sheet = new ScrollableColumn();
  private final Banner banner = new Banner();
  private final Attachment attachment;
  private @Nullable Rendering rendering;
  private long sent;
  private long acknowledged;
  private boolean submitting;
  private boolean closed;

  /** Fills an empty panel with the form that {@code attach} connects a listener to. */
  public Session(JPanel panel, Locale locale, Function<FormListener, Attachment> attach) {
    this.panel = panel;
    this.locale = locale;
    panel.setLayout(new MigLayout("fill, insets 0, gap 0, hidemode 3, flowy"));
    panel.add(sheet.scrolling(), "grow, push, wmin 0, hmin 0");
    panel.add(banner, "dock south, hmin pref");
    panel.setFocusTraversalPolicy(new DocumentOrder());
    panel.setFocusTraversalPolicyProvider(true);
    panel.applyComponentOrientation(ComponentOrientation.getOrientation(locale));
    attachment = attach.apply(new Listener());
  }

  public boolean isSettled() {
    return rendering != null && acknowledged >= sent && !submitting;
  }

  public void close() {
    closed = true;
    attachment.close();
    if (rendering != null) {
      rendering.dispose();
    }
  }

  private void draw(Mirror mirror, int revision, long reflected) {
    Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    Rendering earlier = rendering;
    acknowledged = reflected;
    Rendering drawn = new Rendering(mirror, new RevisionSink(revision), locale);
    rendering = drawn;
    sheet.show(List.of(Piece.block(drawn.root(), 0, 0)));
    if (earlier != null) {
      drawn.succeed(earlier, focused);
      earlier.dispose();
      banner.withdrawReasons();
    } else if (focused == null || focused instanceof Window) {
      drawn.focusStart();
    }
  }

  private void patch(Function<Mirror, Mirror.Effects> patch, long reflected) {
    acknowledged = reflected;
    if (rendering != null) {
      rendering.update(patch);
      sheet.invalidate();
      sheet.revalidate();
    }
  }

  private void announce(Notice notice) {
    submitting = false;
    panel.setCursor(null);
    banner.show(
        notice,
        rendering == null ? notice.reasons() : rendering.unlisted(notice.reasons()),
        this::focus);
    notice.reasons().stream().findFirst().ifPresent(this::focus);
  }

  private void focus(FieldError reason) {
    if (rendering != null) {
      rendering.focus(reason.node());
    }
  }

  private void post(Runnable task) {
    SwingUtilities.invokeLater(
        () -> {
          if (!closed) {
            task.run();
          }
        });
  }

  /** The way out for the widgets of one version of the template. */
  private final class RevisionSink implements EventSink {
    private final int revision;

    RevisionSink(int revision) {
      this.revision = revision;
    }

    @Override
    public long send(ViewEvent event) {
      if (!closed) {
        attachment.send(++sent, revision, event);
        if (event.isEdit() && rendering != null) {
          rendering.expectAnswer(event.target());
        }
      }
      return sent;
    }

    @Override
    public long sent() {
      return sent;
    }

    @Override
    public long acknowledged() {
      return acknowledged;
    }
  }

  private final class Listener implements FormListener {
    private Supplier<Plugins> plugins = Plugins::none;

    @Override
    public void shown(FormView view) {
      plugins = view.root().scope()::plugins;
      Mirror mirror = new Mirror(view.root());
      post(() -> draw(mirror, view.revision(), view.acknowledged()));
    }

    @Override
    public void changed(List<ViewChange> changes, long reflected) {
      Function<Mirror, Mirror.Effects> patch = Mirror.capture(changes);
      post(() -> patch(patch, reflected));
    }

    @Override
    public void submitting() {
      post(
          () -> {
            submitting = true;
            banner.clear();
            panel.setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
          });
    }

    @Override
    public void submitted(SubmitOutcome outcome) {
      tell(Notice.of(outcome, plugins.get(), locale));
    }

    @Override
    public void draftSaved(Instant savedAt) {
      tell(Notice.of(Notice.Kind.DRAFT, say("draftSaved", "Draft saved.")));
    }

    @Override
    public void draftNotSaved(String message) {
      tell(Notice.of(Notice.Kind.FAILED, message));
    }

    @Override
    public void closed() {
      tell(Notice.of(Notice.Kind.CLOSED, say("expired", "This form has expired.")));
    }

    private String say(String key, String lastResort) {
      return Notice.say(key, lastResort, plugins.get(), locale);
    }

    private void tell(Notice notice) {
      post(() -> announce(notice));
    }
  }
}
