package dev.formwork.swing.internal.window;

import dev.formwork.plugin.Plugins;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.Visitor;
import dev.formwork.swing.FormPanel;
import dev.formwork.swing.SwingLook;
import dev.formwork.swing.internal.layout.Theme;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import javax.swing.plaf.basic.BasicHTML;

/** The application's windows: the list of forms, and one for each open form. Used on the EDT. */
final class Windows {
  private static final String LIST = "";

  private final Forms forms;
  private final Supplier<Plugins> plugins;
  private final Set<String> wanted;
  private final Map<JFrame, Content> frames = new HashMap<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  Windows(Forms forms, Supplier<Plugins> plugins, Set<String> wanted) {
    this.forms = forms;
    this.plugins = plugins;
    this.wanted = wanted;
  }

  CompletionStage<Boolean> ended() {
    return ended;
  }

  void open() {
    SwingLook.install();
    List<String> names = List.copyOf(wanted);
    wanted.clear();
    for (String name : names) {
      if (name.equals(LIST)) {
        FormList list = new FormList(forms, this::openForm);
        frame("Formwork", new Content(LIST, list, list::stop, () -> {}));
      } else {
        forms.find(name).ifPresentOrElse(this::show, () -> openForm(name));
      }
    }
  }

  /** Takes the windows away, and leaves their forms open. */
  void withdraw() {
    List.copyOf(frames.keySet()).forEach(this::dispose);
    ended.complete(false);
  }

  private void openForm(String name) {
    Visitor visitor =
        Visitor.anonymous(Locale.getDefault(), ZoneId.systemDefault()).withKey("desktop");
    OpenForm fresh = forms.open(name, visitor);
    forms
        .latestDraft(name, visitor)
        .thenCompose(
            draft ->
                draft
                    .map(saved -> forms.resume(saved.id(), visitor))
                    .orElse(CompletableFuture.completedFuture(Optional.empty())))
        // A draft that cannot be read stays in the store, and must not keep the form from opening.
        .exceptionally(failure -> Optional.empty())
        .thenAccept(resumed -> SwingUtilities.invokeLater(() -> showEither(resumed, fresh)));
  }

  private void showEither(Optional<OpenForm> resumed, OpenForm fresh) {
    if (resumed.isPresent() && !wanted.contains(resumed.get().id())) {
      fresh.close();
      offer(resumed.get());
    } else {
      show(fresh);
    }
  }

  private void show(OpenForm form) {
    frame(form.form().title(), contentOf(form));
  }

  /** Shows a form that was opened from its draft, with a way to give that up. */
  private void offer(OpenForm form) {
    Content content = contentOf(form);
    JFrame frame = frame(form.form().title(), content);
    Runnable startAfresh =
        () -> {
          fill(frame, contentOf(forms.open(form.form().name(), form.visitor())));
          wanted.remove(content.key());
          form.discard();
        };
    // At the top it would be first in the tab order, and take the focus from the first field.
    frame.add(
        new DraftOffer(plugins.get(), form.visitor().locale(), startAfresh), BorderLayout.PAGE_END);
    frame.revalidate();
  }

  private static Content contentOf(OpenForm form) {
    FormPanel panel = new FormPanel(form);
    return new Content(form.id(), panel, panel::close, form::saveAndClose);
  }

  private JFrame frame(String title, Content content) {
    JFrame frame = new JFrame(BasicHTML.isHTMLString(title) ? " " + title : title);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close(frame);
          }
        });
    frame.setIconImage(WindowIcon.image());
    fill(frame, content);
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    boolean list = content.key().equals(LIST);
    frame.setMinimumSize(new Dimension(Theme.px(360), Theme.px(280)));
    frame.setSize(
        Math.min(screen.width, Theme.px(list ? 520 : 780)),
        Math.min(screen.height, Theme.px(list ? 600 : 860)));
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    return frame;
  }

  /** Puts content into a window, in place of any that it had. */
  private void fill(JFrame frame, Content content) {
    Optional.ofNullable(frames.put(frame, content)).ifPresent(earlier -> earlier.detach().run());
    wanted.add(content.key());
    frame.getContentPane().removeAll();
    frame.add(content.component());
    frame.revalidate();
    frame.repaint();
  }

  private void close(JFrame frame) {
    Content content = frames.get(frame);
    if (content == null) {
      return;
    }
    dispose(frame);
    wanted.remove(content.key());
    content.end().run();
    if (frames.isEmpty()) {
      ended.complete(true);
    }
  }

  private void dispose(JFrame frame) {
    Optional.ofNullable(frames.remove(frame)).ifPresent(content -> content.detach().run());
    frame.dispose();
  }

  /**
   * What a window shows.
   *
   * @param key stands for it among the wanted windows
   * @param detach stops it following the runtime
   * @param end runs after that if it was the user who closed the window
   */
  private record Content(String key, JComponent component, Runnable detach, Runnable end) {}
}
