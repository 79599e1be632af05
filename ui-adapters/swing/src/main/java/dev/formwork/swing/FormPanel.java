package dev.formwork.swing;

import dev.formwork.runtime.OpenForm;
import dev.formwork.swing.internal.session.Session;
import dev.formwork.swing.internal.session.ViewAttachment;
import dev.formwork.view.View;
import java.util.UUID;
import javax.swing.JPanel;

/**
 * A form as a Swing component.
 *
 * <pre>{@code
 * View view = Template.compile("guest.html", html).open(digest.root());
 * view.onSubmit(request -> save(request));
 * frame.add(new FormPanel(view));
 * }</pre>
 *
 * <p>Make and use it on the event dispatch thread. It never waits there for the form: input shows
 * at once, and what rules make of it follows. The component of a control is {@linkplain
 * java.awt.Component#getName() named} after its {@code name} attribute, or else its {@code id}.
 */
public final class FormPanel extends JPanel implements AutoCloseable {
  private static final long serialVersionUID = 1L;

  private final transient Session session;

  /** Shows a form of the runtime, which stores submissions. The panel says how each submit ends. */
  public FormPanel(OpenForm form) {
    String client = "swing-" + UUID.randomUUID();
    session = new Session(this, form.visitor().locale(), listener -> form.attach(client, listener));
    getAccessibleContext().setAccessibleName(form.form().title());
  }

  /**
   * Shows an open template, with no runtime. Hear of submits through {@link View#onSubmit}. Rules
   * run on the executor of the view's digest, so give it one: the default is the calling thread.
   */
  public FormPanel(View view) {
    session =
        new Session(this, view.scope().locale(), listener -> new ViewAttachment(view, listener));
  }

  /** Says whether the form is drawn, reflects all that the user has done, and is not submitting. */
  public boolean isSettled() {
    return session.isSettled();
  }

  /** Stops following the form, which stays open. */
  @Override
  public void close() {
    session.close();
  }
}
