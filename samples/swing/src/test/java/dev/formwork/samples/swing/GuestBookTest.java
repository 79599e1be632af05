package dev.formwork.samples.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.formwork.swing.FormPanel;
import java.awt.Component;
import java.awt.Container;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** Works the real window, so it needs a display. */
public class GuestBookTest {
  private GuestBook book;

  @BeforeMethod
  public void show() throws Exception {
    book = ask(() -> new GuestBook(Main.GUESTS));
    act(() -> book.setVisible(true));
  }

  @AfterMethod
  public void close() throws Exception {
    SwingUtilities.invokeAndWait(book::dispose);
  }

  @Test
  public void aValidGuestReachesTheTable() throws Exception {
    act(() -> named("guests", JTable.class).setRowSelectionInterval(1, 1));
    act(() -> named("nights", JTextField.class).setText("3"));
    assertThat(texts()).contains("Total: $240.00");

    act(() -> named("save", JButton.class).doClick());

    assertThat(ask(() -> book.guestAt(1))).isEqualTo(new Guest("Zoë", "zoe@example.com", 3));
  }

  @Test
  public void anInvalidGuestIsExplainedAndNotSaved() throws Exception {
    act(() -> named("nights", JTextField.class).setText("30"));
    act(() -> named("save", JButton.class).doClick());

    assertThat(texts()).contains("Nights must be at most 14.");
    assertThat(ask(() -> book.guestAt(0))).isEqualTo(Main.GUESTS.get(0));
  }

  /** Does something on the event dispatch thread, and waits until the form has answered. */
  private void act(Runnable action) throws Exception {
    SwingUtilities.invokeAndWait(action);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> ask(() -> all(FormPanel.class).allMatch(FormPanel::isSettled)));
  }

  private List<String> texts() throws Exception {
    return ask(() -> all(JLabel.class).map(JLabel::getText).toList());
  }

  private <T extends Component> T named(String name, Class<T> type) {
    return all(type).filter(each -> name.equals(each.getName())).findFirst().orElseThrow();
  }

  private <T> Stream<T> all(Class<T> type) {
    return within(book).filter(type::isInstance).map(type::cast);
  }

  private static Stream<Component> within(Component component) {
    Component[] children =
        component instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(Stream.of(component), Stream.of(children).flatMap(GuestBookTest::within));
  }

  private static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> answer = new FutureTask<>(question);
    SwingUtilities.invokeLater(answer);
    return answer.get();
  }
}
