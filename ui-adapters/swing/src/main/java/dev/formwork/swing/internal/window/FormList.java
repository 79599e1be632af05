package dev.formwork.swing.internal.window;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.swing.internal.layout.Block;
import dev.formwork.swing.internal.layout.Piece;
import dev.formwork.swing.internal.layout.PlainText;
import dev.formwork.swing.internal.layout.ScrollableColumn;
import dev.formwork.swing.internal.layout.Theme;
import dev.formwork.swing.internal.layout.WrappingLabel;
import java.awt.Font;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The deployed forms, each a button that opens it. It follows deployments while it is shown. */
final class FormList extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient Forms forms;
  private final transient Consumer<String> open;
  private final ScrollableColumn sheet = new ScrollableColumn();
  private final Timer refresh = new Timer(1000, event -> update());
  private transient @Nullable List<FormSummary> listed;

  FormList(Forms forms, Consumer<String> open) {
    super(new MigLayout("fill, insets 0"));
    this.forms = forms;
    this.open = open;
    add(sheet.scrolling(), "grow, wmin 0, hmin 0");
    update();
    refresh.start();
  }

  void stop() {
    refresh.stop();
  }

  private void update() {
    List<FormSummary> now = offered();
    if (!now.equals(listed)) {
      listed = now;
      show(
          now.isEmpty()
              ? "None is deployed yet. Put a template into the home's deploy folder."
              : "Choose one to fill in.",
          now);
    }
  }

  private void show(String advice, List<FormSummary> summaries) {
    List<Piece> pieces = new ArrayList<>();
    pieces.add(
        Piece.block(
            new WrappingLabel("Forms", Theme.font(1.75f, Font.BOLD), Theme.Tone.NORMAL), 0, 6));
    pieces.add(
        Piece.block(new WrappingLabel(advice, Theme.font(1, Font.PLAIN), Theme.Tone.MUTED), 0, 18));
    summaries.forEach(form -> pieces.add(Piece.block(button(form), 8, 8)));
    Block content = new Block();
    content.show(pieces);
    sheet.show(List.of(Piece.block(content, 0, 0)));
  }

  private JButton button(FormSummary form) {
    JButton button = PlainText.in(new JButton());
    button.setText(form.title());
    button.setName(form.name());
    button.setHorizontalAlignment(SwingConstants.LEADING);
    button.setMargin(new Insets(14, 16, 14, 16));
    button.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "pressed");
    button.getInputMap().put(KeyStroke.getKeyStroke("released ENTER"), "released");
    button.addActionListener(
        event -> {
          try {
            open.accept(form.name());
          } catch (FormworkException e) {
            show(String.valueOf(e.getMessage()), offered());
          }
        });
    return button;
  }

  /** Nobody is signed in on a desktop, so a restricted form would only be refused. */
  private List<FormSummary> offered() {
    return forms.list().stream().filter(form -> form.restriction().demands().isEmpty()).toList();
  }
}
