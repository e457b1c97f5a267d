package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the first rows of an edge list show: its separator and its header, if it has one. */
final class CsvLayout {
  /** The names of the ends' columns, in pairs, the surest first; without punctuation. */
  private static final List<String> ENDS =
      List.of(
          ("source target source destination source dest from to src dst sourceid targetid"
                  + " sourcenode targetnode fromid toid fromnode tonode fromnodeid tonodeid"
                  + " startid endid node1 node2 id1 id2")
              .split(" ", -1));

  private static final int SAMPLE = 20;

  private final Source source;
  private final int from;
  private char separator;

  /** The place of the header's row, or -1. */
  int header = -1;

  /** The header's cells. */
  final List<String> names = new ArrayList<>();

  int sourceColumn;
  int targetColumn = 1;
  private final String candidates;

  CsvLayout(Source source) {
    this.source = source;
    String head = source.text(0, Math.min(source.bytes().length, 8)).toLowerCase(Locale.ROOT);
    int sep = head.startsWith("\"") ? 1 : 0;
    boolean declared =
        head.startsWith("sep=", sep)
            && head.length() > sep + 4
            && "\t,;|: ".indexOf(head.charAt(sep + 4)) >= 0;
    from = declared ? 2 * sep + 5 : 0;
    candidates = declared ? head.substring(sep + 4, sep + 5) : "\t;,|";
    for (int i = 0; header < 0 && i < candidates.length(); i++) {
      separator = candidates.charAt(i);
      findHeader();
    }
  }

  /** The format of a text whose header names the ends, or null. */
  static @Nullable Format detect(Source source) {
    CsvLayout layout = new CsvLayout(source);
    return layout.header < 0 ? null : layout.separator == '\t' ? Format.TSV : Format.CSV;
  }

  /** All the rows, the header and what is above it included. */
  CsvRows rows() {
    return new CsvRows(source, from, header >= 0 ? separator : commonestSeparator());
  }

  /** Whether a comment with this first cell may be a header. */
  private static boolean opensHeader(String cell) {
    String name = bare(cell);
    return name.isEmpty() || ENDS.contains(name) || name.equals("label");
  }

  /** A header in a comment counts only where there is no other. */
  private void findHeader() {
    CsvRows rows = new CsvRows(source, from, separator);
    for (int seen = 0; seen < SAMPLE && rows.next(); seen += rows.isComment() ? 0 : 1) {
      boolean possible = !rows.isComment() || (seen == 0 && opensHeader(rows.get(0)));
      if (possible && rows.isWellFormed() && rows.size > 1 && findEnds(rows)) {
        header = rows.start;
        names.clear();
        for (int column = 0; column < rows.size; column++) {
          String name = rows.get(column);
          names.add(column == 0 && rows.looksLikeComment() ? name.substring(1).strip() : name);
        }
        if (!rows.isComment()) {
          return;
        }
      }
    }
  }

  /** A pair of names comes before a mix: beside "from" and "to", a "source" is no end. */
  private boolean findEnds(CsvRows rows) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < rows.size; column++) {
      cells.add(bare(rows.get(column)));
    }
    int sources = -1;
    int targets = -1;
    for (int pair = 0; pair < ENDS.size(); pair += 2) {
      int one = cells.indexOf(ENDS.get(pair));
      int other = cells.indexOf(ENDS.get(pair + 1));
      boolean both = one >= 0 && other >= 0;
      sources = both || sources < 0 ? one : sources;
      targets = both || targets < 0 ? other : targets;
      if (both) {
        break;
      }
    }
    if (sources < 0 || targets < 0) {
      return false;
    }
    sourceColumn = sources;
    targetColumn = targets;
    return true;
  }

  /** The separator that splits the most of the first rows; blanks only between numbers. */
  private char commonestSeparator() {
    char best = candidates.charAt(0);
    int most = 0;
    for (char candidate : (candidates.length() > 1 ? candidates + " " : "").toCharArray()) {
      CsvRows rows = new CsvRows(source, from, candidate);
      int split = 0;
      for (int seen = 0; seen < SAMPLE && rows.next(); seen += rows.isComment() ? 0 : 1) {
        boolean fits = candidate != ' ' || (most == 0 && hasNumberedEnds(rows));
        split += fits && !rows.isComment() && rows.isWellFormed() && rows.size > 1 ? 1 : 0;
      }
      if (split > 0 && split == most && best != '\t' && candidate == ',') {
        String fix = "add a header such as source;target, or a first line such as sep=;";
        throw new BadInput(source.error(from, "is the separator ';' or ','? To tell, " + fix));
      } else if (split > most) {
        best = candidate;
        most = split;
      }
    }
    return most == 0 && candidates.length() > 1 ? ',' : best;
  }

  private static boolean hasNumberedEnds(CsvRows rows) {
    return GraphBuilder.integer(rows.get(0)) != null && GraphBuilder.integer(rows.get(1)) != null;
  }

  private static String bare(String cell) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < Math.min(cell.length(), 40); i++) {
      if (" _-:#%".indexOf(cell.charAt(i)) < 0) {
        name.append(Character.toLowerCase(cell.charAt(i)));
      }
    }
    return name.toString();
  }
}
