package graft.internal.interpreter.frontend;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Suggestions {
  private static final int LONGEST_COMPARED = 100;

  private Suggestions() {}

  /**
   * The first candidate with the fewest edits (an insertion, a deletion, a change or a swap of
   * neighbours; case is free), unless that is more than one edit for every three characters.
   */
  public static @Nullable String closest(String misspelt, Collection<String> candidates) {
    if (misspelt.length() > LONGEST_COMPARED) {
      return null;
    }
    String wanted = misspelt.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = (wanted.length() + 1) / 3 + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length()) < fewest && !candidate.equals(misspelt)) {
        int edits = edits(wanted, candidate.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          best = candidate;
          fewest = edits;
        }
      }
    }
    return best;
  }

  /** The end of a message: a question that names the closest candidate, or nothing. */
  public static String hint(String misspelt, Collection<String> candidates) {
    String closest = closest(misspelt, candidates);
    return closest == null ? "" : "; did you mean '" + closest + "'?";
  }

  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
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
