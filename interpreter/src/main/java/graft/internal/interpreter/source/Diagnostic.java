package graft.internal.interpreter.source;

import org.jspecify.annotations.Nullable;

/**
 * An error or a warning about input. Lines and columns count from 1, columns in code points; 0 is
 * unknown.
 *
 * @param sourceLine the text of that line, if it is to be shown with a caret
 */
public record Diagnostic(
    boolean isError,
    String file,
    int line,
    int column,
    String message,
    @Nullable String sourceLine) {
  private static final int SHOWN_AROUND_CARET = 80;

  public static Diagnostic error(String file, String message) {
    return new Diagnostic(true, file, 0, 0, message, null);
  }

  public static Diagnostic warning(String file, String message) {
    return new Diagnostic(false, file, 0, 0, message, null);
  }

  /** {@code file:line:column: error: message}, and below it the line with a caret. */
  public String render() {
    String place =
        file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    String head =
        (place.isEmpty() ? "graft" : place) + (isError ? ": error: " : ": warning: ") + message;
    return printable(head) + (sourceLine == null || column == 0 ? "" : excerpt(sourceLine));
  }

  private String excerpt(String text) {
    int[] points = text.codePoints().toArray();
    int caret = Math.min(column - 1, points.length);
    int from = Math.max(0, caret - SHOWN_AROUND_CARET);
    int to = Math.min(points.length, caret + SHOWN_AROUND_CARET);
    String lead = from > 0 ? "..." : "";
    String shown = lead + new String(points, from, to - from) + (to < points.length ? "..." : "");
    return "\n  " + printable(shown) + "\n  " + " ".repeat(lead.length() + caret - from) + "^";
  }

  /** Control characters from a file must not reach a terminal. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
