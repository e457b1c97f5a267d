package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the first rows of a table show: its separator, and a header that names an edge's ends. */
public final class CsvLayout {
  static final int SAMPLE = 20;

  final Source source;

  /** Null unless a row surely names the ends. */
  @Nullable CsvHeader header;

  /** The offset of the first row below the titles of a table without a header. */
  int firstRow;

  /** The separators to try. */
  final String candidates;

  private final int from;

  /** Zero until it is known. */
  private char separator;

  CsvLayout(Source source) {
    this.source = source;
    String head = source.text(0, Math.min(source.bytes().length, 8)).toLowerCase(Locale.ROOT);
    int sep = head.startsWith("\"") ? 1 : 0;
    boolean declared =
        head.startsWith("sep=", sep)
            && head.length() > sep + 4
            && "\t,;|: ".indexOf(head.charAt(sep + 4)) >= 0;
    from = declared ? 2 * sep + 5 : 0;
    candidates = declared ? head.substring(sep + 4, sep + 5) : "\t;,| ";
  }

  CsvLayout(Source source, char separator) {
    this(source);
    this.separator = separator;
  }

  /** Whether each cell of the column, after this offset, is an integer written like 2.0. */
  boolean hasOnlyWholeFloats(int after, int column) {
    boolean some = false;
    for (CsvRows rows = rows(); rows.next(); ) {
      if (rows.start > after && !rows.looksLikeComment() && !rows.isEmpty(column)) {
        String cell = rows.get(column);
        boolean pointed = cell.indexOf('.') > 0 || cell.endsWith(",0");
        if (rows.isQuoted(column) || !pointed || CsvText.whole(cell) == null) {
          return false;
        }
        some = true;
      }
    }
    return some;
  }

  /** The format of a text whose header names the ends, or null. */
  public static @Nullable Format detect(Source source) {
    CsvLayout layout = new CsvLayout(source);
    if (layout.findHeader() == null) {
      return null;
    }
    return layout.separator == '\t' || layout.separator == ' ' ? Format.TSV : Format.CSV;
  }

  /** The format of a text whose rows start with two integers and a blank between, or null. */
  public static @Nullable Format detectNumbers(Source source) {
    CsvSample sample = new CsvSample(new CsvRows(source, 0, ' '), -1, SAMPLE);
    return sample.size() > 0 && numberedRows(sample) == sample.size() ? Format.TSV : null;
  }

  char separator() {
    if (separator == 0) {
      separator = candidates.length() == 1 ? candidates.charAt(0) : likeliestSeparator(SAMPLE);
    }
    return separator;
  }

  /** All the rows, the header and what is above it included. */
  CsvRows rows() {
    return rows(separator());
  }

  private CsvRows rows(char candidate) {
    CsvRows rows = new CsvRows(source, from, candidate);
    rows.hasDictionaries = header == null;
    return rows;
  }

  /** A header in a comment counts only where there is no other, and may differ in its separator. */
  @Nullable CsvHeader findHeader() {
    CsvHeader inComment = null;
    char itsSeparator = 0;
    for (int i = 0; i < candidates.length(); i++) {
      char candidate = candidates.charAt(i);
      CsvRows rows = new CsvRows(source, from, candidate);
      for (int seen = 0; seen < SAMPLE && rows.next(); seen += rows.isComment() ? 0 : 1) {
        boolean possible = !rows.isComment() || (seen == 0 && CsvHeader.opens(rows.get(0)));
        CsvHeader found = possible && rows.isWellFormed() && rows.size > 1 ? asHeader(rows) : null;
        if (found != null && !rows.isComment()) {
          separator = candidate;
          header = found;
          return found;
        } else if (found != null && (inComment == null || itsSeparator == candidate)) {
          inComment = found;
          itsSeparator = candidate;
        }
      }
    }
    if (inComment != null && splitRows(itsSeparator, SAMPLE) > 0) {
      separator = itsSeparator;
    }
    header = inComment;
    return inComment;
  }

  private @Nullable CsvHeader asHeader(CsvRows rows) {
    List<String> names = rows.names();
    CsvHeader found = new CsvHeader(source, rows.start, names);
    if (!found.findEnds()) {
      return null;
    }
    boolean inWords = rows.separator == ' ' && candidates.length() > 1;
    if (inWords && !isHeaderBetweenBlanks(found)) {
      return null;
    }
    return names.get(found.sourceColumn).endsWith("1")
            && found.hasNamesakes(new CsvSample(rows((char) rows.separator), rows.start, SAMPLE))
        ? null
        : found;
  }

  /** Tells a header from a sentence with "from" and "to", and from a row with blanks in cells. */
  private boolean isHeaderBetweenBlanks(CsvHeader found) {
    CsvSample below = new CsvSample(rows(' '), found.start, SAMPLE);
    boolean fits = below.size() == 0 || (found.sourceColumn == 0 && found.names.size() <= 3);
    for (int row = 0; row < below.size(); row++) {
      fits |= below.width(row) == found.names.size();
    }
    int others = 0;
    for (int column = 0; column < found.names.size(); column++) {
      boolean between = column > found.sourceColumn && column < found.targetColumn;
      others += (between || column < found.sourceColumn) && !found.hasUsualName(column) ? 1 : 0;
    }
    String line = String.join("", found.names);
    return fits && others == 0 && line.indexOf(',') < 0 && line.indexOf(';') < 0;
  }

  /** How many of the first rows the separator splits. */
  private int splitRows(char candidate, int most) {
    CsvRows rows = rows(candidate);
    int split = 0;
    for (int seen = 0; seen < most && rows.next(); seen += rows.isComment() ? 0 : 1) {
      split += !rows.isComment() && rows.isWellFormed() && rows.size > 1 ? 1 : 0;
    }
    return split;
  }

  /** The separator that splits the most of the first rows, unless the ends stand between blanks. */
  private char likeliestSeparator(int rows) {
    char best = ',';
    int most = 0;
    for (char candidate : new char[] {'\t', ';', ',', '|'}) {
      int split = splitRows(candidate, rows);
      if (split > 0 && split == most && best != '\t' && candidate == ',') {
        CsvSample cells = new CsvSample(rows(best), -1, SAMPLE);
        if (numberedRows(cells) < split) {
          throw doubt("';' or ','", ';');
        }
      } else if (split > most) {
        best = candidate;
        most = split;
      }
    }
    CsvSample words = new CsvSample(rows(' '), -1, SAMPLE);
    if (most == 0 && splitRows(' ', rows) > 0) {
      return ' ';
    } else if (most == 0) {
      // An adjacency list may start with many isolated nodes.
      return rows == SAMPLE ? likeliestSeparator(Integer.MAX_VALUE) : best;
    }
    return words.size() > 0 && blanksSeparate(words, best, most) ? ' ' : best;
  }

  private boolean blanksSeparate(CsvSample words, char rival, int splitByRival) {
    int clean = 0;
    int explained = 0;
    for (int row = 0; row < words.size(); row++) {
      String ends = words.cell(row, 0) + words.cell(row, 1);
      clean += words.width(row) > 1 && ends.indexOf(rival) < 0 ? 1 : 0;
      String third = words.cell(row, 2);
      explained += CsvText.isNumeric(third) || third.startsWith("{") ? 1 : 0;
    }
    int numbered = numberedRows(words);
    if (numbered > 0 && numbered >= words.size() - 1 && hasBlankAfterNumber(rival)) {
      return true;
    } else if (rival == '\t' || clean < words.size()) {
      return clean == words.size() && 2 * splitByRival < clean;
    } else if (splitByRival < clean || explained == clean) {
      return true;
    } else if (new CsvSample(rows(rival), -1, SAMPLE).size() > clean) {
      return false;
    }
    throw doubt("'" + rival + "' or the blank", rival);
  }

  /** Whether the separator leaves two numbers in one of a row's first two cells. */
  private boolean hasBlankAfterNumber(char candidate) {
    CsvRows rows = rows(candidate);
    for (int seen = 0; seen < SAMPLE && rows.next(); seen += rows.isComment() ? 0 : 1) {
      for (int end = 0; end < 2 && !rows.looksLikeComment(); end++) {
        String[] parts = rows.get(end).split("[ \t]", 2);
        if (parts.length == 2 && !rows.isQuoted(end) && CsvText.isNumeric(parts[0])) {
          return true;
        }
      }
    }
    return false;
  }

  private static int numberedRows(CsvSample sample) {
    int count = 0;
    for (int row = 0; row < sample.size(); row++) {
      boolean first = Numerals.integer(sample.cell(row, 0)) != null;
      count += first && Numerals.integer(sample.cell(row, 1)) != null ? 1 : 0;
    }
    return count;
  }

  private BadInput doubt(String choices, char example) {
    String fix = "add a header such as source" + example + "target, or a first line such as sep=";
    return source.refusal(from, "is the separator " + choices + "? To tell, " + fix + example);
  }
}
