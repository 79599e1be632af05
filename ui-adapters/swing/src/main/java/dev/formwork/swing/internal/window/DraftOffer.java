package dev.formwork.swing.internal.window;

import dev.formwork.message.Messages;
import dev.formwork.plugin.Plugins;
import dev.formwork.swing.internal.layout.Link;
import dev.formwork.swing.internal.layout.PlainText;
import dev.formwork.swing.internal.layout.Theme;
import java.awt.BorderLayout;
import java.util.Locale;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The strip under a form that was opened from its draft. It says so, and offers a fresh one. */
final class DraftOffer extends JPanel {
  private static final long serialVersionUID = 1L;

  DraftOffer(Plugins plugins, Locale locale, Runnable startAfresh) {
    super(new BorderLayout(Theme.px(16), 0));
    JLabel news = PlainText.in(new JLabel());
    news.setText(Messages.find(plugins, "formwork.resumed", locale).orElse("Draft restored."));
    String action = Messages.find(plugins, "formwork.afresh", locale).orElse("Start afresh");
    Link afresh = new Link(action, Theme.Tone.LINK);
    afresh.setName("formwork-afresh");
    afresh.addActionListener(event -> startAfresh.run());
    add(news, BorderLayout.CENTER);
    add(afresh, BorderLayout.LINE_END);
    setBackground(Theme.Tone.LINK.tint(0.07));
    setBorder(Theme.padding(10, 32));
  }
}
