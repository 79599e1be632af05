package dev.formwork.runtime.internal.document;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Documents;
import dev.formwork.runtime.Forms;
import java.util.concurrent.Semaphore;

/**
 * Bounds the memory of the documents that are in forms at one time. A row costs three bytes to send
 * and thousands to render, so the size of the text says little, and rows are counted instead.
 */
final class RowBudget {
  /** A form without rows counts as this many. */
  private static final int FORM = 8;

  private static final int HEAP_PER_ROW = 40 << 10;

  private final Semaphore free =
      new Semaphore(
          (int)
              Math.min(
                  1_000_000,
                  Math.max(
                      Documents.MAX_ROWS + 100 * FORM,
                      Runtime.getRuntime().maxMemory() / HEAP_PER_ROW)));

  /** Makes room for one form, or throws. */
  Share enter() {
    acquire(FORM);
    return new Share();
  }

  private void acquire(int rows) {
    if (!free.tryAcquire(rows)) {
      throw new FormworkException(
          Forms.TOO_MANY_FORMS, "Too many documents are being checked. Please try again.");
    }
  }

  /** What one document holds. */
  final class Share {
    private int rows;

    void take(int more) {
      if (more > Documents.MAX_ROWS - rows) {
        throw new FormworkException(
            Documents.TOO_MANY_ROWS,
            "A document may add at most " + Documents.MAX_ROWS + " rows, over all its lists.");
      }
      acquire(more);
      rows += more;
    }

    void dropRows() {
      free.release(rows);
      rows = 0;
    }

    void leave() {
      dropRows();
      free.release(FORM);
    }
  }
}
