package dev.formwork.swing;

import dev.formwork.form.ModelController;
import dev.formwork.scope.Registration;
import dev.formwork.swing.internal.session.Binding;
import dev.formwork.value.Values;
import java.awt.event.ActionListener;
import java.awt.event.ItemListener;
import java.time.ZoneId;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * Binds an application's own components to model controllers.
 *
 * <pre>{@code
 * SwingBindings.bind(nameField, name);
 * SwingBindings.bind(newsBox, news);
 * }</pre>
 *
 * <p>Input goes to the controller, and the model's changes come back unless the user has gone on
 * meanwhile. Leaving a component marks its field as touched. A touched field that is invalid gets
 * FlatLaf's error outline and its message as a tool tip. Call these on the event dispatch thread,
 * which never waits for the form. Rules run on the digest's executor, by default the calling
 * thread.
 */
public final class SwingBindings {
  private SwingBindings() {}

  /** Binds a text field, password field or text area to a model of text. */
  public static Registration bind(JTextComponent field, ModelController model) {
    Binding binding = new Binding(field, model, value -> show(field, Values.display(value)));
    DocumentListener listener =
        new DocumentListener() {
          @Override
          public void insertUpdate(DocumentEvent event) {
            binding.edited(field.getText());
          }

          @Override
          public void removeUpdate(DocumentEvent event) {
            binding.edited(field.getText());
          }

          @Override
          public void changedUpdate(DocumentEvent event) {}
        };
    field.getDocument().addDocumentListener(listener);
    return binding.until(() -> field.getDocument().removeDocumentListener(listener));
  }

  /** Binds a check box or a toggle button to a model that is true or false. */
  public static Registration bind(AbstractButton box, ModelController model) {
    model.scope().digest().accessLater(() -> model.setEmptiness(value -> !Values.isTruthy(value)));
    Binding binding = new Binding(box, model, value -> box.setSelected(Values.isTruthy(value)));
    ItemListener listener = event -> binding.edited(box.isSelected());
    box.addItemListener(listener);
    return binding.until(() -> box.removeItemListener(listener));
  }

  /** Binds a combo box. The model holds the chosen item as a template would see it. */
  public static Registration bind(JComboBox<?> combo, ModelController model) {
    Binding binding = new Binding(combo, model, value -> choose(combo, value, model.zone()));
    ActionListener listener = event -> binding.edited(combo.getSelectedItem());
    combo.addActionListener(listener);
    return binding.until(() -> combo.removeActionListener(listener));
  }

  private static void show(JTextComponent field, String text) {
    if (!field.getText().equals(text)) {
      field.setText(text);
    }
  }

  private static void choose(JComboBox<?> combo, @Nullable Object value, ZoneId zone) {
    for (int i = 0; i < combo.getItemCount(); i++) {
      if (Values.deepEquals(Values.fromJava(combo.getItemAt(i), zone), value)) {
        combo.setSelectedIndex(i);
        return;
      }
    }
    combo.setSelectedItem(combo.isEditable() ? Values.display(value) : null);
  }
}
