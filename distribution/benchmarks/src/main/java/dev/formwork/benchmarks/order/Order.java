package dev.formwork.benchmarks.order;

import dev.formwork.benchmarks.Resources;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import java.util.ArrayList;
import java.util.List;

/**
 * The workload: an order of some size, and what is typed into it.
 *
 * @param fields how many controls it has, four to a row
 */
public record Order(int fields) {
  /** The form, which Formwork and AngularJS both get as it is. */
  public static final String TEMPLATE = Resources.text("order.html");

  /** How many {@link #edits} there are. */
  public static final int EDITS = 40;

  private static final int EDITED_ROWS = 10;

  /** New text for the field of this name in a row. */
  public record Edit(int row, String field, String text) {}

  /** How many rows it has. */
  public int rows() {
    return fields / 4;
  }

  /** A new model, in which every field is valid. */
  public ModelObject model() {
    ModelList rows = new ModelList();
    for (int id = 0; id < rows(); id++) {
      rows.add(row(id));
    }
    return ModelObject.of("rows", rows);
  }

  static ModelObject row(int id) {
    String contact = "buyer" + id + "@example.com";
    return ModelObject.of(
        "id", id, "item", "item " + id, "contact", contact, "quantity", 1, "price", 2.5);
  }

  /**
   * Four edits in each of ten rows, which are spread over the form. The first makes the form
   * invalid and shows a message, the second mends it, the third makes another field required, and
   * the fourth takes that back. They change something each time that they are played.
   */
  public List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < EDITED_ROWS; i++) {
      int row = i * rows() / EDITED_ROWS;
      edits.add(new Edit(row, "item", ""));
      edits.add(new Edit(row, "item", "bolt"));
      edits.add(new Edit(row, "quantity", "7"));
      edits.add(new Edit(row, "quantity", "2"));
    }
    return edits;
  }
}
