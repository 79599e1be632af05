package dev.formwork.swing.internal.widget;

import dev.formwork.swing.internal.entry.Notation;
import dev.formwork.swing.internal.mirror.Node;
import dev.formwork.view.ViewEvent;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputMethodEvent;
import java.awt.event.InputMethodListener;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** A field that is typed into: text, a password, a number, a date, or several lines. */
public final class TextWidget extends Widget {
  private final JTextComponent field;
  private final JComponent outer;
  private final Notation notation;
  private final Suggestions suggestions;
  private boolean composing;

  TextWidget(Node node, EventSink events, Locale locale) {
    super(node, events);
    notation = Notation.of(node.type(), locale);
    if (node.is("textarea")) {
      field = area(node.number("rows", 3));
      outer = new JScrollPane(field);
    } else {
      JTextField line = node.type().equals("password") ? new JPasswordField() : new JTextField();
      line.setColumns(node.number("size", node.type().equals("number") ? 5 : 12));
      field = line;
      outer = line;
    }
    suggestions = new Suggestions(field);
    if (field instanceof JTextField line) {
      line.addActionListener(event -> enter());
    }
    ((AbstractDocument) field.getDocument()).setDocumentFilter(new Edits());
    field.addInputMethodListener(new Composition());
  }

  private static JTextArea area(int rows) {
    JTextArea area = new JTextArea(Math.max(1, Math.min(rows, 50)), 12);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    // Tab leaves the field, as it does on a page.
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    return area;
  }

  private void enter() {
    if (!suggestions.accept()) {
      composing = false;
      if (!matchesForm() && !isAhead()) {
        typed();
      }
      submit();
    }
  }

  @Override
  public JTextComponent control() {
    return field;
  }

  @Override
  public JComponent outer() {
    return outer;
  }

  /** Offers the options of a {@code datalist}. */
  public void suggest(List<Node> options) {
    suggestions.offer(options);
  }

  /** Takes over from this field's widget in an earlier version of the template. */
  public void succeed(TextWidget earlier) {
    String text = earlier.field.getText();
    if (earlier.isAhead() || notation.read(text).isEmpty()) {
      field.setText(text);
    }
    field.setCaretPosition(
        Math.min(earlier.field.getCaretPosition(), field.getDocument().getLength()));
  }

  @Override
  public void dispose() {
    suggestions.hide();
  }

  @Override
  boolean isAhead() {
    return composing || super.isAhead();
  }

  @Override
  void showAttributes() {
    field.setEditable(!node.has("readonly") && !node.type().equals("file"));
    field.putClientProperty(
        "JTextField.placeholderText",
        node.has("placeholder") ? node.get("placeholder") : notation.example());
  }

  @Override
  void showState() {
    boolean unreadable = notation.read(field.getText()).isEmpty();
    if ((node.takeRewritten() && unreadable) || !matchesForm()) {
      int fromEnd = field.getDocument().getLength() - field.getCaretPosition();
      field.setText(notation.write(node.value()));
      field.setCaretPosition(Math.max(0, field.getDocument().getLength() - fromEnd));
    }
  }

  /** Whether the text means what the form holds, however each of them spells it. */
  private boolean matchesForm() {
    String mine = notation.read(field.getText()).orElse("");
    boolean trims = node.type().equals("email") || node.type().equals("url");
    return mine.equals(node.value())
        || (trims && mine.replace(" ", "").equals(node.value().replace(" ", "")))
        || notation.read(notation.write(node.value())).equals(Optional.of(mine));
  }

  private void typed() {
    if (!composing && !isUpdating()) {
      Optional<String> value = notation.read(field.getText());
      edited(() -> new ViewEvent.Typed(node.id(), value.orElse(""), value.isEmpty()));
      suggestions.typed();
    }
  }

  /** Sees a replacement as one edit, where a document listener would see an empty field first. */
  private final class Edits extends DocumentFilter {
    @Override
    public void insertString(FilterBypass bypass, int offset, String text, AttributeSet style)
        throws BadLocationException {
      replace(bypass, offset, 0, text, style);
    }

    @Override
    public void remove(FilterBypass bypass, int offset, int length) throws BadLocationException {
      bypass.remove(offset, length);
      typed();
    }

    @Override
    public void replace(
        FilterBypass bypass, int offset, int length, @Nullable String text, AttributeSet style)
        throws BadLocationException {
      String added = Objects.toString(text, "");
      int limit = isUpdating() || composing ? -1 : node.number("maxlength", -1);
      int room = Math.max(0, limit - bypass.getDocument().getLength() + length);
      if (limit >= 0 && added.length() > room) {
        boolean splitsPair = room > 0 && Character.isLowSurrogate(added.charAt(room));
        added = added.substring(0, splitsPair ? room - 1 : room);
      }
      bypass.replace(offset, length, added, style);
      typed();
    }
  }

  /** Holds back text that an input method has not committed yet. */
  private final class Composition implements InputMethodListener {
    @Override
    public void inputMethodTextChanged(InputMethodEvent event) {
      var text = event.getText();
      int length = text == null ? 0 : text.getEndIndex() - text.getBeginIndex();
      composing = length > event.getCommittedCharacterCount();
    }

    @Override
    public void caretPositionChanged(InputMethodEvent event) {}
  }
}
