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
    Desk desk =
        new Desk(
            """
            <input name=a ng-model=a><input name=b type=password ng-model=b>
            <textarea name=c ng-model=c></textarea><input name=d type=checkbox ng-model=d>
            <input name=e type=radio ng-model=e value=x><input name=e type=radio ng-model=e value=y>
            <select name=f ng-model=f ng-options="n for n in [1, 2]"></select>
            <select name=g ng-model=g multiple><option>p<option>q<option>r</select>
            <button name=h type=button ng-click="h = 7">Go</button>""");

    desk.act(
        () -> {
          desk.field("a").setText("one");
          desk.named("b", JPasswordField.class).setText("two");
          desk.named("c", JTextArea.class).setText("x\ny");
          desk.named("d", JCheckBox.class).doClick(0);
          desk.all(JRadioButton.class).get(1).doClick(0);
          desk.named("f", JComboBox.class).setSelectedIndex(2);
          desk.named("g", JList.class).setSelectedIndices(new int[] {0, 2});
          desk.named("h", JButton.class).doClick(0);
        });

    assertThat(Json.write(desk.scope.eval("[a, b, c, d, e, f, g, h]")))
        .isEqualTo("[\"one\",\"two\",\"x\\ny\",true,\"y\",2,[\"p\",\"r\"],7]");
    assertThat(desk.named("f", JComboBox.class).getSelectedItem()).hasToString("2");
  }

  @Test
  public void theModelsChangesShowWithoutMakingTheFormDirty() {
    Desk desk =
        new Desk(
            """
            <form name=f><input name=a ng-model=a><input name=r type=radio ng-model=r value=x>
            <select name=s ng-model=s><option>p<option>q</select></form>""");

    desk.apply("a = 'set'; r = 'x'; s = 'q'");
    assertThat(desk.field("a").getText()).isEqualTo("set");
    assertThat(desk.named("r", JRadioButton.class).isSelected()).isTrue();
    assertThat(desk.named("s", JComboBox.class).getSelectedItem()).hasToString("q");

    desk.apply("r = null");
    assertThat(desk.named("r", JRadioButton.class).isSelected()).isFalse();
    assertThat(desk.scope.eval("f.$dirty")).isEqualTo(false);
  }

  @Test
  public void lateAnswerDoesNotOverwriteNewerTyping() {
    Desk desk = new Desk("<input name=a ng-model=a ng-change=\"a = a == 'ab' ? 'AB' : a\">");
    JTextField field = desk.field("a");

    desk.act(
        () -> {
          field.setText("ab");
          field.setText("abcd");
          field.setCaretPosition(1);
        });
    assertThat(field.getText()).isEqualTo("abcd");
    assertThat(field.getCaretPosition()).isEqualTo(1);

    desk.type("a", "ab");
    assertThat(field.getText()).isEqualTo("AB");
  }

  @Test
  public void typingGoesOnWhileTheFormIsBusy() {
    Desk desk = new Desk("<input name=a ng-model=a>", Locale.UK, task -> new Thread(task).start());
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    desk.scope.digest().accessLater(release::join);

    Desk.onEdt(() -> desk.field("a").setText("ahead"));
    assertThat(Desk.ask(desk.panel::isSettled)).isFalse();

    release.complete(true);
    desk.settle();
    assertThat(desk.scope.eval("a")).isEqualTo("ahead");
  }

  @Test
  public void rowsKeepTheirComponentsWhenOthersMoveOrGo() {
    Desk desk = new Desk("<table><tr ng-repeat='r in rows'><td><input ng-model=r.v></table>");
    desk.apply("rows = [{v: 'a'}, {v: 'b'}, {v: 'c'}]");
    List<JTextField> before = desk.all(JTextField.class);

    desk.apply("rows = [rows[2], rows[0]]");

    assertThat(desk.all(JTextField.class)).containsExactly(before.get(2), before.get(0));
  }

  @Test
  public void conditionalPartsComeAndGo() {
    Desk desk = new Desk("<p ng-show=on>shown</p><p ng-if=on>made</p><p ng-hide=on>{{1 + 1}}</p>");
    assertThat(desk.texts()).containsExactly("2");

    desk.apply("on = true");
    assertThat(desk.texts()).containsExactly("shown", "made");
  }

  @Test
  public void fieldsetDisablesWhatItHolds() {
    Desk desk = new Desk("<fieldset ng-disabled=off><p><input name=a readonly></fieldset>");
    assertThat(desk.field("a").isEnabled()).isTrue();
    assertThat(desk.field("a").isEditable()).isFalse();

    desk.apply("off = true");
    assertThat(desk.field("a").isEnabled()).isFalse();
  }

  @Test
  public void enterSubmitsAndOnlyThenIsAnUntouchedFieldOutlined() {
    Desk desk =
        new Desk(
            """
            <form ng-submit="sent = a"><input name=a ng-model=a ng-model-options="{debounce: 9000}">
            <input name=b ng-model=b required><button>Send</button></form>""");
    assertThat(desk.field("b").getClientProperty("JComponent.outline")).isNull();

    desk.act(
        () -> {
          desk.field("a").setText("last");
          desk.field("a").postActionEvent();
        });

    assertThat(desk.scope.eval("sent")).isEqualTo("last");
    assertThat(desk.field("b").getClientProperty("JComponent.outline")).isEqualTo("error");
  }

  @Test
  public void germansTypeNumbersAndDatesTheirWay() {
    Desk desk =
        new Desk(
            """
            <form name=f><input name=n type=number ng-model=n><input name=d type=date ng-model=d>
            </form>""",
            Locale.GERMANY,
            Runnable::run);

    desk.type("n", "1,50");
    desk.type("d", "29.2.2024");
    assertThat(desk.scope.eval("n + ' ' + (d | date:'yyyy-MM-dd')")).isEqualTo("1.5 2024-02-29");
    assertThat(desk.field("n").getText()).isEqualTo("1,50");

    desk.type("n", "1.5");
    assertThat(desk.scope.eval("f.n.$error.number")).isEqualTo(true);
    assertThat(desk.field("n").getText()).isEqualTo("1.5");

    desk.apply("n = 2.25");
    assertThat(desk.field("n").getText()).isEqualTo("2,25");
  }

  @DataProvider
  Object[][] types() {
    return Stream.of("text", "email", "url", "number", "date", "time", "month", "week", "color")
        .map(type -> new Object[] {type})
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "types")
  public void unfinishedInputIsLeftAsTyped(String type) {
    Desk desk = new Desk("<input name=a ng-model=a type=%s>".formatted(type));

    desk.type("a", " 20x ");

    assertThat(desk.field("a").getText()).isEqualTo(" 20x ");
  }

  @Test
  public void textThatLooksLikeHtmlStaysText() {
    Desk desk =
        new Desk(
            """
            <fieldset><legend>{{t}}</legend><label>{{t}} <input name=a title="{{t}}"></label>
            <button>{{t}}</button><a ng-click="x = 1">{{t}}</a>
            <select name=s ng-model=t ng-options="o for o in [t]"></select></fieldset>""");

    desk.apply("t = '<html><b>x'");

    assertThat(desk.texts()).containsExactly("<html><b>x", "<html><b>x");
    assertThat(desk.all(JComponent.class))
        .allMatch(each -> each.getClientProperty(BasicHTML.propertyKey) == null);
    assertThat(BasicHTML.isHTMLString(desk.field("a").getToolTipText())).isFalse();
    JLabel item = Desk.ask(() -> firstItem((JComboBox<?>) desk.named("s", JComboBox.class)));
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
    Desk desk =
        new Desk(
            """
            <label for=x>City {{n}}</label><input id=x aria-describedby=h><p id=h>As on the bill</p>
            <label>Street <input></label><input aria-label=Floor><input name=postCode>""");

    desk.apply("n = 2");

    assertThat(desk.all(JTextField.class))
        .extracting(field -> field.getAccessibleContext().getAccessibleName())
        .containsExactly("City 2", "Street", "Floor", "Post code");
    assertThat(desk.field("x").getAccessibleContext().getAccessibleDescription())
        .isEqualTo("As on the bill");
  }

  @Test
  public void checkBoxOfAFieldSitsBesideItsLabel() {
    Desk desk = new Desk("<fw-field label=Agreed name=a type=checkbox ng-model=a></fw-field>");
    JCheckBox box = desk.named("a", JCheckBox.class);
    Container field = box.getParent();

    Desk.onEdt(() -> field.setSize(400, 100));
    Desk.onEdt(field::doLayout);

    assertThat(field.getComponent(1).getX()).isGreaterThan(box.getX() + box.getWidth());
  }

  @Test
  public void longTextWrapsAndPushesWhatFollowsDown() {
    Desk desk = new Desk("<p>" + "word ".repeat(60) + "</p><input name=a>");
    Block page = (Block) desk.field("a").getParent();

    assertThat(Desk.ask(() -> page.heightFor(200)))
        .isGreaterThan(2 * Desk.ask(() -> page.heightFor(9000)));
  }
}
