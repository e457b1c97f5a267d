package graft.internal.interpreter.formats.table;

import java.util.ArrayList;
import java.util.List;

/** The first rows of a table as text, without comments and without titles of one cell. */
final class CsvSample {
  final List<List<String>> rows = new ArrayList<>();

  /** Where each row starts. */
  final List<Integer> starts = new ArrayList<>();

  /** The rows of one cell above the others. */
  final List<String> titles = new ArrayList<>();

  /** Whether the table has no other rows. */
  final boolean isWhole;

  /** Takes at most {@code most} rows, from those that start after the offset {@code after}. */
  CsvSample(CsvRows cursor, int after, int most) {
    boolean more = cursor.next();
    for (; more && rows.size() < most; more = cursor.next()) {
      if (cursor.start <= after || cursor.looksLikeComment() || !cursor.isWellFormed()) {
        continue;
      }
      if (rows.isEmpty() && cursor.size == 1) {
        titles.add(cursor.get(0));
      } else {
        rows.add(cursor.cells());
        starts.add(cursor.start);
      }
    }
    isWhole = !more;
  }

  int size() {
    return rows.size();
  }

  /** Empty for a cell that the row lacks. */
  String cell(int row, int column) {
    return column < width(row) ? rows.get(row).get(column) : "";
  }

  int width(int row) {
    return rows.get(row).size();
  }

  /** Whether the column has numbers and nothing else, from this row on. */
  boolean isNumeric(int column, int firstRow) {
    boolean some = false;
    for (int row = firstRow; row < size(); row++) {
      if (!cell(row, column).isEmpty() && !CsvText.isNumeric(cell(row, column))) {
        return false;
      }
      some |= !cell(row, column).isEmpty();
    }
    return some;
  }

  /** Whether at least two in three cells of these columns are numbers. */
  boolean isMostlyNumeric(int one, int other) {
    int numbers = 0;
    for (int row = 0; row < size(); row++) {
      numbers +=
          (CsvText.isNumeric(cell(row, one)) ? 1 : 0)
              + (CsvText.isNumeric(cell(row, other)) ? 1 : 0);
    }
    return numbers > 0 && 3 * numbers >= 4 * size();
  }

  /** Whether a row below this one has the text in any cell. */
  boolean recurs(String text, int row) {
    for (List<String> below : rows.subList(row + 1, size())) {
      if (below.contains(text) && !below.equals(rows.get(row))) {
        return true;
      }
    }
    return false;
  }

  void dropFirst() {
    rows.remove(0);
    starts.remove(0);
  }
}
