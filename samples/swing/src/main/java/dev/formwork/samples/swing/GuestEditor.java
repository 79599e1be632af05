package dev.formwork.samples.swing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.embed.EmbeddedForm;
import dev.formwork.messages.StandardMessages;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.standard.StandardRules;
import dev.formwork.swing.FormPanel;
import dev.formwork.template.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** All that the application knows of Formwork: a guest goes in, and a valid guest comes out. */
final class GuestEditor implements AutoCloseable {
  private static final Template TEMPLATE = Template.compile("guest.html", read("guest.html"));
  private static final Plugins PLUGINS =
      Plugins.of(StandardRules.all()).with(List.of(StandardMessages.provider()));

  private final EmbeddedForm<Guest> form;
  private final FormPanel panel;

  /** Opens the form on a copy of the guest. The listener is called on the event dispatch thread. */
  GuestEditor(Guest guest, Consumer<Guest> onSave) {
    // With an executor of its own, no rule ever holds up the event dispatch thread.
    Digest.Builder settings = Digest.builder().plugins(PLUGINS).executor(ForkJoinPool.commonPool());
    form = EmbeddedForm.open(TEMPLATE, "guest", guest, settings);
    form.onSubmit(saved -> SwingUtilities.invokeLater(() -> onSave.accept(saved)));
    panel = new FormPanel(form.view());
  }

  JComponent component() {
    return panel;
  }

  @Override
  public void close() {
    panel.close();
    form.close();
  }

  private static String read(String resource) {
    try (InputStream in = GuestEditor.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
