package dev.formwork.web.internal.admin.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the columns that many submissions need. They form a tree, so that a row or field that
 * only a later submission has stands beside its kin and not at the far right.
 */
final class Columns {
  /** Excel has 16,384, and a few are needed for the facts about a submission. */
  static final int MOST = 16_000;

  private static final int MOST_CHARACTERS = 2_000_000;
  private static final int MOST_BRANCHES = 100_000;

  private final Branch root = new Branch();
  private int count;
  private int characters;
  private int branches;
  private boolean overflowing;

  void add(String json) {
    Cells.visit(json, this::add);
  }

  private void add(List<String> steps, @Nullable Object value) {
    boolean full = count >= MOST || characters >= MOST_CHARACTERS || branches >= MOST_BRANCHES;
    Branch at = root;
    for (String step : steps) {
      Branch next = at.children.get(step);
      if (next == null) {
        if (full) {
          overflowing = true;
          return;
        }
        next = new Branch();
        at.children.put(step, next);
        branches++;
      }
      at = next;
    }
    if (at.path == null) {
      if (full) {
        overflowing = true;
        return;
      }
      at.path = Cells.pathOf(steps);
      characters += at.path.length();
      count++;
    }
    at.filled |= value != null;
  }

  /** Whether some values found no room for a column of their own. */
  boolean isOverflowing() {
    return overflowing;
  }

  List<String> paths() {
    List<String> paths = new ArrayList<>();
    root.collect(paths);
    return paths;
  }

  private static final class Branch {
    private final Map<String, Branch> children = new LinkedHashMap<>();
    private @Nullable String path;
    private boolean filled;

    /** A list that is empty in one submission needs no column beside those of its rows. */
    void collect(List<String> paths) {
      if (path != null && (filled || children.isEmpty())) {
        paths.add(path);
      }
      children.values().forEach(child -> child.collect(paths));
    }
  }
}
