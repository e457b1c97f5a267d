package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.Sort;
import java.util.List;
import java.util.Locale;

/** The names of a table's columns, with what Neo4j and Neptune put into them. */
final class CsvHeader {
  /** The names of the ends' columns, in pairs, the surest first; without punctuation. */
  private static final List<String> ENDS =
      words(
          "source target source destination source dest from to src dst sourceid targetid"
              + " sourcenode targetnode fromid toid fromnode tonode fromnodeid tonodeid"
              + " startid endid node1 node2 id1 id2");

  /** Pairs that could as well be nodes. They count in a first row, also as part of a name. */
  private static final List<String> LIKELY_ENDS =
      words(
          "source target source destination from to src dst src dest src tgt src trg source sink"
              + " origin destination origin dest orig dest start end parent child sender receiver"
              + " sender recipient subject object citing cited follower followee follower followed"
              + " predecessor successor");

  /** Pairs that count only in a row which is surely a header. */
  private static final List<String> POSSIBLE_ENDS = words("1 2 a b u v i j caller callee");

  private static final List<String> USUAL_NAMES =
      words(
          "id label name weight type count value time timestamp date year distance cost length"
              + " capacity rating score sign relation predicate user item movie product node vertex"
              + " group latitude longitude code key title description category head tail");

  private static final List<String> IDS = words("id nodeid node vertexid vertex key name");

  private static final List<String> TYPES =
      words(
          "string char int integer long short byte float double boolean bool date datetime time"
              + " localdatetime localtime duration point id label type ignore start_id end_id");

  final List<String> names;

  /** The offset of the header's row, or -1 if the file has none. */
  final int start;

  int sourceColumn;
  int targetColumn = 1;
  private final Source source;

  CsvHeader(Source source, int start, List<String> names) {
    this.source = source;
    this.start = start;
    this.names = names;
  }

  /** Whether a comment with this first cell may be a header. */
  static boolean opens(String cell) {
    String name = bare(cell);
    return name.isEmpty() || ENDS.contains(name) || name.equals("label");
  }

  /** Whether the cells are headings such as {@code node,neighbours}. */
  static boolean opensAdjacencyList(List<String> cells) {
    String first = bare(cells.get(0));
    String second = cells.size() > 1 ? bare(cells.get(1)) : "";
    return (IDS.contains(first) || first.equals("source"))
        && (second.startsWith("neighbo")
            || second.startsWith("adjacen")
            || second.startsWith("target"));
  }

  /** A pair of names comes before a mix: beside "from" and "to", a "source" is no end. */
  boolean findEnds() {
    String[] bare = new String[names.size()];
    for (int column = 0; column < bare.length; column++) {
      String type = type(column);
      bare[column] = bare(type.endsWith("_id") ? type : names.get(column));
    }
    List<String> cells = List.of(bare);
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
    return sources >= 0 && targets >= 0 && setEnds(sources, targets);
  }

  /**
   * Finds two names that differ only in a pair of words, as {@code from_city} and {@code to_city}.
   */
  boolean findLikelyEnds(boolean surelyHeader) {
    return findEnds(LIKELY_ENDS, false) || (surelyHeader && findEnds(POSSIBLE_ENDS, true));
  }

  private boolean findEnds(List<String> pairs, boolean leading) {
    List<String> cells = names.stream().map(CsvHeader::bare).toList();
    int last = leading ? (names.get(0).isEmpty() || idColumn() == 0 ? 1 : 0) : cells.size() - 1;
    for (int pair = 0; pair < pairs.size(); pair += 2) {
      String one = pairs.get(pair);
      String other = pairs.get(pair + 1);
      for (int column = 0; column <= last && column < cells.size(); column++) {
        String cell = cells.get(column);
        int partner = -1;
        if (cell.endsWith(one)) {
          partner = cells.indexOf(cell.substring(0, cell.length() - one.length()) + other);
        }
        if (partner < 0 && cell.startsWith(one)) {
          partner = cells.indexOf(other + cell.substring(one.length()));
        }
        if (partner >= 0) {
          return setEnds(column, partner);
        }
      }
    }
    return false;
  }

  private boolean setEnds(int sources, int targets) {
    sourceColumn = sources;
    targetColumn = targets;
    return true;
  }

  /** Whether the rows below have nodes named like the ends' columns, as node3 under node1. */
  boolean hasNamesakes(CsvSample below) {
    String name = bare(names.get(sourceColumn));
    String stem = name.endsWith("1") ? name.substring(0, name.length() - 1) : null;
    for (int row = 0; stem != null && row < below.size(); row++) {
      for (int end : new int[] {sourceColumn, targetColumn}) {
        String cell = bare(below.cell(row, end));
        if (cell.startsWith(stem)
            && CsvText.isNumber(cell.substring(stem.length()))
            && !below.rows.get(row).equals(names)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether columns are often called so. */
  boolean hasUsualName(int column) {
    String name = names.get(column);
    return USUAL_NAMES.contains(bare(name))
        || !type(column).isEmpty()
        || name.endsWith("Id")
        || name.toLowerCase(Locale.ROOT).endsWith("_id");
  }

  /** The column that has the ids if this is a table of nodes, or -1. */
  int idColumn() {
    for (int column = 0; column < names.size(); column++) {
      if (type(column).equals("id")) {
        return column;
      }
    }
    for (String id : IDS) {
      for (int column = 0; column < names.size(); column++) {
        if (bare(stem(column)).equals(id)) {
          return column;
        }
      }
    }
    return -1;
  }

  /** The one column of this name in any letter case, or -1. */
  int column(String name) {
    int found = -1;
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).equalsIgnoreCase(name)) {
        if (found >= 0) {
          throw source.refusal(start, "two columns are called '" + name + "'");
        }
        found = column;
      }
    }
    return found;
  }

  /** The column of an attribute, which may have a type or a tilde in its name; or -1. */
  int attribute(String name, Sort sort) {
    int found = column(name);
    for (int column = 0; found < 0 && column < names.size(); column++) {
      found = stem(column).equalsIgnoreCase(name) ? column : -1;
    }
    String role = sort == Sort.NODE ? "label" : "type";
    boolean wanted = name.equalsIgnoreCase("label") || name.equalsIgnoreCase(role);
    for (int column = 0; wanted && found < 0 && column < names.size(); column++) {
      found = type(column).equals(role) ? column : -1;
    }
    return found;
  }

  /** In lower case, the type in a name such as {@code age:int} or {@code :ID(Person)}; or empty. */
  String type(int column) {
    String name = names.get(column);
    int colon = typeColon(name);
    return colon < 0 ? "" : typeAfter(name, colon);
  }

  /** The id space in a name such as {@code :START_ID(Person)}; or empty. */
  String space(int column) {
    String name = names.get(column);
    int open = type(column).endsWith("id") ? name.indexOf('(', typeColon(name)) : -1;
    int close = open < 0 ? -1 : name.indexOf(')', open);
    return close < 0 ? "" : name.substring(open + 1, close);
  }

  private String stem(int column) {
    String name = names.get(column);
    int colon = typeColon(name);
    return name.substring(name.startsWith("~") ? 1 : 0, colon < 0 ? name.length() : colon);
  }

  private static int typeColon(String name) {
    int colon = name.indexOf(':');
    return colon >= 0 && TYPES.contains(typeAfter(name, colon)) ? colon : -1;
  }

  private static String typeAfter(String name, int colon) {
    int end = colon + 1;
    while (end < name.length() && "([{".indexOf(name.charAt(end)) < 0) {
      end++;
    }
    return name.substring(colon + 1, end).toLowerCase(Locale.ROOT);
  }

  private static String bare(String cell) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < Math.min(cell.length(), 40); i++) {
      if (" \u00A0_-:#%~.".indexOf(cell.charAt(i)) < 0) {
        name.append(Character.toLowerCase(cell.charAt(i)));
      }
    }
    return name.toString();
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
