package dev.formwork.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a wrong one was probably meant to be. */
public final class Suggestions {
  private static final int LONGEST = 100;

  private Suggestions() {}

  /** Returns the end of a message that offers the nearest name, if any is near. */
  public static Optional<String> hint(String wrong, Collection<String> names) {
    return nearest(wrong, names).map(Suggestions::asking);
  }

  /** Returns the end of a message that offers this name. */
  public static String asking(String name) {
    return "; did you mean \"" + name + "\"?";
  }

  /**
   * Returns the nearest name. Case and dashes are free. Beyond that a short name may have one slip,
   * and a long one two.
   */
  public static Optional<String> nearest(String wrong, Collection<String> names) {
    String typed = fold(wrong);
    int length = typed.length() - (wrong.startsWith("ng-") ? 2 : 0);
    int fewest = length < 3 || length > LONGEST ? 0 : length < 7 ? 1 : 2;
    String best = null;
    for (String name : names) {
      String folded = fold(name);
      if (!name.equals(wrong) && Math.abs(folded.length() - typed.length()) <= fewest) {
        int slips = typed.equals(folded) ? 0 : fewest == 0 ? 1 : slips(typed, folded);
        if (slips < fewest || (slips == fewest && (best == null || name.compareTo(best) < 0))) {
          best = name;
          fewest = slips;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static String fold(String name) {
    return name.replace("-", "").toLowerCase(Locale.ROOT);
  }

  /** Counts the letters added, dropped, changed or swapped with their neighbour. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
