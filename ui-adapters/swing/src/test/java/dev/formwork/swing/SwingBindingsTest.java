package dev.formwork.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.scope.Registration;
import dev.formwork.value.Json;
import java.util.List;
import java.util.Locale;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.testng.annotations.Test;

public class SwingBindingsTest {
  private enum Size {
    SMALL,
    LARGE
  }

  private static FormController form() {
    return new FormController(Desk.digest(Locale.UK, Runnable::run).root(), "f");
  }

  @Test
  public void valuesTravelBothWays() {
    FormController form = form();
    JTextField name = Desk.ask(JTextField::new);
    JCheckBox news = Desk.ask(JCheckBox::new);
    JComboBox<Size> size = Desk.ask(() -> new JComboBox<>(Size.values()));
    Desk.onEdt(
        () -> {
          SwingBindings.bind(name, form.field("name", "name"));
          SwingBindings.bind(news, form.field("news", "news"));
          SwingBindings.bind(size, form.field("size", "size"));
        });

    form.scope().apply("name = 'Ada'; news = true; size = 'LARGE'");
    assertThat(Desk.ask(() -> List.of(name.getText(), news.isSelected(), size.getSelectedItem())))
        .isEqualTo(List.of("Ada", true, Size.LARGE));
    assertThat(form.isDirty()).isFalse();

    Desk.onEdt(
        () -> {
          name.setText("Bo");
          news.doClick(0);
          size.setSelectedIndex(0);
        });
    assertThat(Json.write(form.scope().eval("[name, news, size]")))
        .isEqualTo("[\"Bo\",false,\"SMALL\"]");
  }

  @Test
  public void touchedInvalidFieldIsOutlinedUntilTheBindingEnds() {
    ModelController model = form().field("name", "name");
    model.rule("short", String.class, text -> text.length() < 3);
    JTextField field = Desk.ask(JTextField::new);
    Registration binding = Desk.ask(() -> SwingBindings.bind(field, model));

    Desk.onEdt(() -> field.setText("long"));
    assertThat(Desk.<String>ask(field::getToolTipText)).isNull();
    model.scope().apply(model::setTouched);
    assertThat(Desk.ask(() -> field.getClientProperty("JComponent.outline"))).isEqualTo("error");
    assertThat(field.getToolTipText()).contains("Name");

    Desk.onEdt(binding::remove);
    Desk.onEdt(() -> field.setText("ok"));
    assertThat(field.getToolTipText()).isNull();
    assertThat(model.viewValue()).isEqualTo("long");
  }
}
