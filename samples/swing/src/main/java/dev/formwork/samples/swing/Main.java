package dev.formwork.samples.swing;

import java.util.List;
import javax.swing.SwingUtilities;

/** Shows the guest book. The form takes on whatever look and feel the application has. */
public final class Main {
  static final List<Guest> GUESTS =
      List.of(new Guest("Mara", "mara@example.com", 2), new Guest("Zoë", "zoe@example.com", 5));

  private Main() {}

  public static void main(String[] arguments) {
    SwingUtilities.invokeLater(() -> new GuestBook(GUESTS).setVisible(true));
  }
}
