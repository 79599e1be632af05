package dev.formwork.samples.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableModel;

/** The existing application, in plain Swing: a table of guests, beside an editor for one. */
final class GuestBook extends JFrame {
  private final DefaultTableModel rows =
      new DefaultTableModel(new String[] {"Name", "Email", "Nights"}, 0);
  private final JTable table = new JTable(rows);
  private GuestEditor editor;

  GuestBook(List<Guest> guests) {
    super("Guest book");
    guests.forEach(each -> rows.addRow(new Object[] {each.name(), each.email(), each.nights()}));
    table.setName("guests");
    table.setDefaultEditor(Object.class, null);
    table.setPreferredScrollableViewportSize(new Dimension(380, 360));
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.getSelectionModel().addListSelectionListener(event -> edit(table.getSelectedRow()));
    add(new JScrollPane(table), BorderLayout.LINE_START);
    table.setRowSelectionInterval(0, 0);
    setSize(780, 420);
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
  }

  Guest guestAt(int row) {
    return new Guest(
        (String) rows.getValueAt(row, 0),
        (String) rows.getValueAt(row, 1),
        (Integer) rows.getValueAt(row, 2));
  }

  @Override
  public void dispose() {
    closeEditor();
    super.dispose();
  }

  private void edit(int row) {
    closeEditor();
    if (row >= 0) {
      editor = new GuestEditor(guestAt(row), saved -> store(row, saved));
      add(editor.component(), BorderLayout.CENTER);
    }
    revalidate();
    repaint();
  }

  private void store(int row, Guest guest) {
    rows.setValueAt(guest.name(), row, 0);
    rows.setValueAt(guest.email(), row, 1);
    rows.setValueAt(guest.nights(), row, 2);
  }

  private void closeEditor() {
    if (editor != null) {
      remove(editor.component());
      editor.close();
      editor = null;
    }
  }
}
