package dev.formwork.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.swing.internal.layout.Block;
import dev.formwork.value.Json;
import java.awt.Container;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPasswordField;
import javax.swing.JRadioButton;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class FormPanelTest {
  @Test
  public void eachKindOfControlWritesToTheModel() {
    PanelFixture fixture =
        new PanelFixture(
            """
            <input name=a ng-model=a><input name=b type=password ng-model=b>
            <textarea name=c ng-model=c></textarea><input name=d type=checkbox ng-model=d>
            <input name=e type=radio ng-model=e value=x><input name=e type=radio ng-model=e value=y>
            <select name=f ng-model=f ng-options="n for n in [1, 2]"></select>
            <select name=g ng-model=g multiple><option>p<option>q<option>r</select>
            <button name=h type=button ng-click="h = 7">Go</button>""");

    fixture.act(
        () -> {
          fixture.field("a").setText("one");
          fixture.named("b", JPasswordField.class).setText("two");
          fixture.named("c", JTextArea.class).setText("x\ny");
          fixture.named("d", JCheckBox.class).doClick(0);
          fixture.all(JRadioButton.class).get(1).doClick(0);
          fixture.named("f", JComboBox.class).setSelectedIndex(2);
          fixture.named("g", JList.class).setSelectedIndices(new int[] {0, 2});
          fixture.named("h", JButton.class).doClick(0);
        });

    assertThat(Json.write(fixture.scope.eval("[a, b, c, d, e, f, g, h]")))
        .isEqualTo("[\"one\",\"two\",\"x\\ny\",true,\"y\",2,[\"p\",\"r\"],7]");
    assertThat(fixture.named("f", JComboBox.class).getSelectedItem()).hasToString("2");
  }

  @Test
  public void theModelsChangesShowWithoutMakingTheFormDirty() {
    PanelFixture fixture =
        new PanelFixture(
            """
            <form name=f><input name=a ng-model=a><input name=r type=radio ng-model=r value=x>
            <select name=s ng-model=s><option>p<option>q</select></form>""");

    fixture.apply("a = 'set'; r = 'x'; s = 'q'");
    assertThat(fixture.field("a").getText()).isEqualTo("set");
    assertThat(fixture.named("r", JRadioButton.class).isSelected()).isTrue();
    assertThat(fixture.named("s", JComboBox.class).getSelectedItem()).hasToString("q");

    fixture.apply("r = null");
    assertThat(fixture.named("r", JRadioButton.class).isSelected()).isFalse();
    assertThat(fixture.scope.eval("f.$dirty")).isEqualTo(false);
  }

  @Test
  public void lateAnswerDoesNotOverwriteNewerTyping() {
    PanelFixture fixture =
        new PanelFixture("<input name=a ng-model=a ng-change=\"a = a == 'ab' ? 'AB' : a\">");
    JTextField field = fixture.field("a");

    fixture.act(
        () -> {
          field.setText("ab");
          field.setText("abcd");
          field.setCaretPosition(1);
        });
    assertThat(field.getText()).isEqualTo("abcd");
    assertThat(field.getCaretPosition()).isEqualTo(1);

    fixture.type("a", "ab");
    assertThat(field.getText()).isEqualTo("AB");
  }

  @Test
  public void typingGoesOnWhileTheFormIsBusy() {
    PanelFixture fixture =
        new PanelFixture("<input name=a ng-model=a>", Locale.UK, task -> new Thread(task).start());
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    fixture.scope.digest().accessLater(release::join);

    PanelFixture.onEdt(() -> fixture.field("a").setText("ahead"));
    assertThat(PanelFixture.ask(fixture.panel::isSettled)).isFalse();

    release.complete(true);
    fixture.settle();
    assertThat(fixture.scope.eval("a")).isEqualTo("ahead");
  }

  @Test
  public void rowsKeepTheirComponentsWhenOthersMoveOrGo() {
    PanelFixture fixture =
        new PanelFixture("<table><tr ng-repeat='r in rows'><td><input ng-model=r.v></table>");
    fixture.apply("rows = [{v: 'a'}, {v: 'b'}, {v: 'c'}]");
    List<JTextField> before = fixture.all(JTextField.class);

    fixture.apply("rows = [rows[2], rows[0]]");

    assertThat(fixture.all(JTextField.class)).containsExactly(before.get(2), before.get(0));
  }

  @Test
  public void conditionalPartsComeAndGo() {
    PanelFixture fixture =
        new PanelFixture("<p ng-show=on>shown</p><p ng-if=on>made</p><p ng-hide=on>{{1 + 1}}</p>");
    assertThat(fixture.texts()).containsExactly("2");

    fixture.apply("on = true");
    assertThat(fixture.texts()).containsExactly("shown", "made");
  }

  @Test
  public void fieldsetDisablesWhatItHolds() {
    PanelFixture fixture =
        new PanelFixture("<fieldset ng-disabled=off><p><input name=a readonly></fieldset>");
    assertThat(fixture.field("a").isEnabled()).isTrue();
    assertThat(fixture.field("a").isEditable()).isFalse();

    fixture.apply("off = true");
    assertThat(fixture.field("a").isEnabled()).isFalse();
  }

  @Test
  public void enterSubmitsAndOnlyThenIsAnUntouchedFieldOutlined() {
    PanelFixture fixture =
        new PanelFixture(
            """
            <form ng-submit="sent = a"><input name=a ng-model=a ng-model-options="{debounce: 9000}">
            <input name=b ng-model=b required><button>Send</button></form>""");
    assertThat(fixture.field("b").getClientProperty("JComponent.outline")).isNull();

    fixture.act(
        () -> {
          fixture.field("a").setText("last");
          fixture.field("a").postActionEvent();
        });

    assertThat(fixture.scope.eval("sent")).isEqualTo("last");
    assertThat(fixture.field("b").getClientProperty("JComponent.outline")).isEqualTo("error");
  }

  @Test
  public void germansTypeNumbersAndDatesTheirWay() {
    PanelFixture fixture =
        new PanelFixture(
            """
            <form name=f><input name=n type=number ng-model=n><input name=d type=date ng-model=d>
            </form>""",
            Locale.GERMANY,
            Runnable::run);

    fixture.type("n", "1,50");
    fixture.type("d", "29.2.2024");
    assertThat(fixture.scope.eval("n + ' ' + (d | date:'yyyy-MM-dd')")).isEqualTo("1.5 2024-02-29");
    assertThat(fixture.field("n").getText()).isEqualTo("1,50");

    fixture.type("n", "1.5");
    assertThat(fixture.scope.eval("f.n.$error.number")).isEqualTo(true);
    assertThat(fixture.field("n").getText()).isEqualTo("1.5");

    fixture.apply("n = 2.25");
    assertThat(fixture.field("n").getText()).isEqualTo("2,25");
  }

  @DataProvider
  Object[][] types() {
    return Stream.of("text", "email", "url", "number", "date", "time", "month", "week", "color")
        .map(type -> new Object[] {type})
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "types")
  public void unfinishedInputIsLeftAsTyped(String type) {
    PanelFixture fixture = new PanelFixture("<input name=a ng-model=a type=%s>".formatted(type));

    fixture.type("a", " 20x ");

    assertThat(fixture.field("a").getText()).isEqualTo(" 20x ");
  }

  @Test
  public void textThatLooksLikeHtmlStaysText() {
    PanelFixture fixture =
        new PanelFixture(
            """
            <fieldset><legend>{{t}}</legend><label>{{t}} <input name=a title="{{t}}"></label>
            <button>{{t}}</button><a ng-click="x = 1">{{t}}</a>
            <select name=s ng-model=t ng-options="o for o in [t]"></select></fieldset>""");

    fixture.apply("t = '<html><b>x'");

    assertThat(fixture.texts()).containsExactly("<html><b>x", "<html><b>x");
    assertThat(fixture.all(JComponent.class))
        .allMatch(each -> each.getClientProperty(BasicHTML.propertyKey) == null);
    assertThat(BasicHTML.isHTMLString(fixture.field("a").getToolTipText())).isFalse();
    JLabel item =
        PanelFixture.ask(() -> firstItem((JComboBox<?>) fixture.named("s", JComboBox.class)));
    assertThat(item.getText()).isEqualTo("<html><b>x");
    assertThat(item.getClientProperty(BasicHTML.propertyKey)).isNull();
  }

  private static <T> JLabel firstItem(JComboBox<T> combo) {
    return (JLabel)
        combo
            .getRenderer()
            .getListCellRendererComponent(new JList<T>(), combo.getItemAt(0), 0, false, false);
  }

  @Test
  public void controlsAreNamedByTheirLabels() {
    PanelFixture fixture =
        new PanelFixture(
            """
            <label for=x>City {{n}}</label><input id=x aria-describedby=h><p id=h>As on the bill</p>
            <label>Street <input></label><input aria-label=Floor><input name=postCode>""");

    fixture.apply("n = 2");

    assertThat(fixture.all(JTextField.class))
        .extracting(field -> field.getAccessibleContext().getAccessibleName())
        .containsExactly("City 2", "Street", "Floor", "Post code");
    assertThat(fixture.field("x").getAccessibleContext().getAccessibleDescription())
        .isEqualTo("As on the bill");
  }

  @Test
  public void checkBoxOfAFieldSitsBesideItsLabel() {
    PanelFixture fixture =
        new PanelFixture("<fw-field label=Agreed name=a type=checkbox ng-model=a></fw-field>");
    JCheckBox box = fixture.named("a", JCheckBox.class);
    Container field = box.getParent();

    PanelFixture.onEdt(() -> field.setSize(400, 100));
    PanelFixture.onEdt(field::doLayout);

    assertThat(field.getComponent(1).getX()).isGreaterThan(box.getX() + box.getWidth());
  }

  @Test
  public void longTextWrapsAndPushesWhatFollowsDown() {
    PanelFixture fixture = new PanelFixture("<p>" + "word ".repeat(60) + "</p><input name=a>");
    Block page = (Block) fixture.field("a").getParent();

    assertThat(PanelFixture.ask(() -> page.heightFor(200)))
        .isGreaterThan(2 * PanelFixture.ask(() -> page.heightFor(9000)));
  }
}
