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
    return new FormController(PanelFixture.digest(Locale.UK, Runnable::run).root(), "f");
  }

  @Test
  public void valuesTravelBothWays() {
    FormController form = form();
    JTextField name = PanelFixture.ask(JTextField::new);
    JCheckBox news = PanelFixture.ask(JCheckBox::new);
    JComboBox<Size> size = PanelFixture.ask(() -> new JComboBox<>(Size.values()));
    PanelFixture.onEdt(
        () -> {
          SwingBindings.bind(name, form.field("name", "name"));
          SwingBindings.bind(news, form.field("news", "news"));
          SwingBindings.bind(size, form.field("size", "size"));
        });

    form.scope().apply("name = 'Ada'; news = true; size = 'LARGE'");
    assertThat(
            PanelFixture.ask(
                () -> List.of(name.getText(), news.isSelected(), size.getSelectedItem())))
        .isEqualTo(List.of("Ada", true, Size.LARGE));
    assertThat(form.isDirty()).isFalse();

    PanelFixture.onEdt(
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
    JTextField field = PanelFixture.ask(JTextField::new);
    Registration binding = PanelFixture.ask(() -> SwingBindings.bind(field, model));

    PanelFixture.onEdt(() -> field.setText("long"));
    assertThat(PanelFixture.<String>ask(field::getToolTipText)).isNull();
    model.scope().apply(model::setTouched);
    assertThat(PanelFixture.ask(() -> field.getClientProperty("JComponent.outline")))
        .isEqualTo("error");
    assertThat(field.getToolTipText()).contains("Name");

    PanelFixture.onEdt(binding::remove);
    PanelFixture.onEdt(() -> field.setText("ok"));
    assertThat(field.getToolTipText()).isNull();
    assertThat(model.viewValue()).isEqualTo("long");
  }
}
