package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.NameTable;
import graft.internal.interpreter.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the rows of a table (RFC 4180, with any separator), which knows the place of each
 * cell. It passes empty rows, the blanks round a cell and empty cells at the end of a row.
 */
final class CsvRows {
  static final int MOST_COLUMNS = 1000;

  final Source source;
  final byte separator;

  /** Where the row starts, and how many cells it has up to the last that is filled. */
  int start;

  int size;

  /** Whether a third cell in braces is one of NetworkX's, and runs to the end of the line. */
  boolean hasDictionaries;

  /** What is wrong with the row. It is not thrown, since the separator may be only on trial. */
  private @Nullable String fault;

  private int faultAt;
  private final byte[] text;
  private final int end;
  private final int[] froms = new int[MOST_COLUMNS];
  private final int[] tos = new int[MOST_COLUMNS];
  private final boolean[] quoted = new boolean[MOST_COLUMNS];
  private final byte alternative;
  private boolean dictionary;
  private boolean remark;
  private int at;

  CsvRows(Source source, int from, char separator) {
    this.source = source;
    this.separator = (byte) separator;
    alternative = separator == ' ' ? (byte) '\t' : this.separator;
    text = source.bytes();
    // DOS programs end a file with Ctrl-Z.
    end = text.length > 0 && text[text.length - 1] == 0x1A ? text.length - 1 : text.length;
    at = from;
  }

  boolean next() {
    for (size = 0, fault = null; size == 0 && fault == null && at < end; at++) {
      start = at;
      dictionary = false;
      skipBlanks();
      remark = at < end && (text[at] == '#' || text[at] == '%');
      for (int column = 0; ; column++, at++) {
        cell(column);
        if (atLineEnd()) {
          break;
        }
      }
    }
    return size > 0 || fault != null;
  }

  /** Whether the row starts with {@code #} or {@code %}, outside quotes. */
  boolean looksLikeComment() {
    return remark;
  }

  /** Rows such as {@code #java,#jvm}, {@code ##a,##b} and {@code #,from,to} are none. */
  boolean isComment() {
    if (!remark || size < 2) {
      return remark;
    }
    int after = froms[0];
    while (text[after] == '#' || text[after] == '%') {
      after++;
    }
    return text[after] == ' ' || text[after] == '\t';
  }

  boolean isWellFormed() {
    return fault == null;
  }

  void check() {
    if (fault != null) {
      throw source.refusal(faultAt, fault);
    }
  }

  void requireAtMost(int columns) {
    if (size > columns) {
      throw error(
          size - 1, "more cells than the header has; put quotes round a cell with a separator");
    }
  }

  /** Warns of a row above the header that is neither a comment nor a title. */
  void warnIfAbove(int header, ReadState state) {
    if (start < header && !isComment() && filled() > 1) {
      state.warn(source, start, "this row is above the header, and is left out");
    }
  }

  BadInput error(int column, String message) {
    return source.refusal(offset(column), message);
  }

  boolean isDictionary(int column) {
    return dictionary && column == 2;
  }

  List<String> cells() {
    List<String> cells = new ArrayList<>(size);
    for (int column = 0; column < size; column++) {
      cells.add(get(column));
    }
    return cells;
  }

  /** The cells as a header, which may stand in a comment. */
  List<String> names() {
    List<String> names = cells();
    if (remark && size > 0) {
      int marks = 0;
      while (marks < names.get(0).length() && "#%".indexOf(names.get(0).charAt(marks)) >= 0) {
        marks++;
      }
      names.set(0, names.get(0).substring(marks).strip());
      if (separator == ' ' && names.get(0).isEmpty()) {
        names.remove(0);
      }
    }
    return names;
  }

  /** Where a filled cell ends. */
  int end(int column) {
    return tos[column];
  }

  boolean isEmpty(int column) {
    return column < 0 || column >= size || froms[column] == tos[column];
  }

  boolean isQuoted(int column) {
    return quoted[column];
  }

  int filled() {
    int count = 0;
    for (int column = 0; column < size; column++) {
      count += isEmpty(column) ? 0 : 1;
    }
    return count;
  }

  int offset(int column) {
    return column >= 0 && column < size ? froms[column] : start;
  }

  /** The cell's text; empty for a column that the row lacks. */
  String get(int column) {
    if (isEmpty(column)) {
      return "";
    }
    String cell = source.text(froms[column], tos[column]);
    return CsvText.unguarded(
        quoted[column]
            ? cell.replace("\"\"", "\"").replace("\r\n", "\n").replace('\r', '\n')
            : cell);
  }

  int intern(int column, NameTable names) {
    return quoted[column] || text[froms[column]] == '\''
        ? names.intern(get(column))
        : names.intern(text, froms[column], tos[column]);
  }

  private void cell(int column) {
    skipBlanks();
    if (separator == ' ' && column > 1 && !remark && opensComment()) {
      at = Math.min(end, Source.lineEnd(text, at));
    }
    // A quote in a comment need not be closed.
    boolean inQuotes = at < end && text[at] == '"' && (!remark || closesOnLine());
    int from = inQuotes ? at + 1 : at;
    int to = inQuotes ? closingQuote() : -1;
    if (column == 2 && hasDictionaries && !remark && !inQuotes) {
      passDictionary();
    }
    while (!atLineEnd() && !atSeparator()) {
      at++;
    }
    if (!inQuotes) {
      to = at;
      while (to > from && (isBlank(text[to - 1]) || isHardSpace(to - 2))) {
        to -= isBlank(text[to - 1]) ? 1 : 2;
      }
    }
    if (column < MOST_COLUMNS) {
      froms[column] = from;
      tos[column] = to;
      quoted[column] = inQuotes;
      size = to > from ? column + 1 : size;
    } else if (to > from) {
      fail(from, "too many columns: the limit is " + MOST_COLUMNS);
    }
  }

  private boolean opensComment() {
    return at + 1 < end && text[at] == '#' && text[at + 1] == ' ';
  }

  private void passDictionary() {
    if (at + 1 >= end || text[at] != '{' || "'\"}".indexOf(text[at + 1]) < 0) {
      return;
    }
    int last = at;
    for (int i = at; i < end && text[i] != '\n' && text[i] != '\r'; i++) {
      last = text[i] == ' ' || text[i] == '\t' || text[i] == separator ? last : i;
    }
    dictionary = true;
    at = last;
  }

  private boolean atSeparator() {
    return text[at] == separator || text[at] == alternative;
  }

  private boolean closesOnLine() {
    int i = at + 1;
    while (i < end && text[i] != '"' && text[i] != '\n' && text[i] != '\r') {
      i++;
    }
    return i < end && text[i] == '"';
  }

  private int closingQuote() {
    int opening = at;
    for (at++; at < end; at++) {
      if (text[at] == '"' && (++at == end || text[at] != '"')) {
        int closing = at - 1;
        if (separator != ' ') {
          skipBlanks();
        }
        if (!atLineEnd() && !atSeparator()) {
          fail(at, "expected a separator after the closing quote; write a quote in a cell as \"\"");
        }
        return closing;
      }
    }
    fail(opening, "this quote is never closed; is the file cut short?");
    return end;
  }

  private void skipBlanks() {
    while (at < end && (isBlank(text[at]) || isHardSpace(at))) {
      at += isBlank(text[at]) ? 1 : 2;
    }
  }

  private boolean isBlank(byte b) {
    return b == ' ' || (b == '\t' && separator != '\t');
  }

  private boolean isHardSpace(int offset) {
    return offset >= 0 && text[offset] == (byte) 0xC2 && text[offset + 1] == (byte) 0xA0;
  }

  private boolean atLineEnd() {
    return at >= end || text[at] == '\n' || text[at] == '\r';
  }

  private void fail(int offset, String message) {
    if (fault == null) {
      fault = message;
      faultAt = offset;
    }
  }
}
