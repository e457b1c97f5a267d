package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.Source;
import java.util.ArrayList;
import java.util.List;

/** What the comments above an edge list say of it, in the conventions of KONECT and SNAP. */
public final class CsvComments {
  private static final int MOST_LINES = 40;

  /** Whether the file is KONECT's, whose columns are fixed. */
  public boolean isKonect;

  /** Whether sources and targets are numbered apart. */
  boolean hasTwoModes;

  boolean isUndirected;

  /** The offset of a comment that speaks of two kinds of nodes, or -1. */
  int twoModesHint = -1;

  private final Source source;
  private long nodes = -1;
  private long edges = -1;
  private int countsAt;

  public CsvComments(Source source) {
    this.source = source;
    LineFields fields = new LineFields(source);
    for (int line = 0; line < MOST_LINES && fields.nextLine(); line++) {
      char marker = fields.first();
      if (marker != '#' && marker != '%') {
        break;
      }
      int start = fields.start;
      List<String> words = new ArrayList<>();
      do {
        for (String word : cells(fields.lowerCase())) {
          if (!trimmed(word).isEmpty()) {
            words.add(trimmed(word));
          }
        }
      } while (fields.next());
      if (!words.isEmpty()) {
        note(words, marker, line, start);
      }
    }
  }

  private void note(List<String> words, char marker, int line, int start) {
    String first = words.get(0);
    if (marker == '%' && words.size() <= 3 && List.of("sym", "asym", "bip").contains(first)) {
      isKonect = true;
      hasTwoModes = first.equals("bip");
      isUndirected = first.equals("sym");
    } else if (isKonect && line == 1 && Numerals.integer(first) != null) {
      edges = count(words, 0);
      nodes = count(words, 1) + (hasTwoModes ? count(words, 2) : 0);
      countsAt = start;
    } else if (first.equals("undirected")) {
      isUndirected = true;
    } else if (first.equals("nodes") && words.indexOf("edges") == 2) {
      nodes = count(words, 1);
      edges = count(words, 3);
      countsAt = start;
    }
    String text = String.join(" ", words);
    if (text.contains("bipartite")
        || text.contains("two-mode")
        || (first.startsWith("user") && (text.contains("item") || text.contains("movie")))) {
      twoModesHint = start;
    }
  }

  /** Warns if the rows fall short of the counts. Some files count an undirected edge twice. */
  void check(long foundNodes, long foundEdges, ReadState state) {
    if (edges > foundEdges && edges != 2 * foundEdges) {
      String counts = edges + " edges are declared but " + foundEdges + " listed";
      state.warn(source, countsAt, counts + "; is the file cut short?");
    } else if (nodes > foundNodes) {
      String counts = nodes + " nodes are declared but " + foundNodes + " listed";
      state.warn(source, countsAt, counts + "; --node-table adds those without edges");
    }
  }

  private static long count(List<String> words, int index) {
    Long count = index < words.size() ? Numerals.integer(words.get(index)) : null;
    return count == null ? -1 : count;
  }

  /** A spreadsheet that splits rows at blanks saves {@code % bip} as {@code %,bip}. */
  private static List<String> cells(String field) {
    boolean split = field.startsWith("%,") || field.startsWith("%;");
    return split ? List.of(field.split(field.substring(1, 2), -1)) : List.of(field);
  }

  /** A spreadsheet pads a comment with separators. */
  private static String trimmed(String word) {
    int from = 0;
    int to = word.length();
    while (from < to && "#%".indexOf(word.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && ":,;".indexOf(word.charAt(to - 1)) >= 0) {
      to--;
    }
    return word.substring(from, to);
  }
}
