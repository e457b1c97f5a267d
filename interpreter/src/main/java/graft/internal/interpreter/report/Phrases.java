package graft.internal.interpreter.report;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.condition.Location;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** Small pieces of English, and the guard on text that reaches a terminal. */
public final class Phrases {
  private static final int MOST_LISTED = 24;
  private static final int MOST_QUOTED = 160;

  private Phrases() {}

  /** "1 step", "2 steps". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** "1 node and 2 edges". */
  public static String size(long nodes, long edges) {
    return count(nodes, "node") + " and " + count(edges, "edge");
  }

  /** The line that marks every answer that a limit has cut short. */
  public static String incomplete(String reason) {
    return "incomplete, stopped: " + reason;
  }

  /** All that the writer prints. */
  public static String captured(Consumer<PrintStream> writer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writer.accept(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** The items with commas between them; the end of a long list is only counted. */
  public static String list(List<String> items) {
    return items.size() <= MOST_LISTED
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_LISTED))
            + " and "
            + (items.size() - MOST_LISTED)
            + " more";
  }

  /** Source text on one line, without its comments, and cut if it is long. */
  public static String quote(String source) {
    StringBuilder line = new StringBuilder();
    char delimiter = 0;
    int at = 0;
    while (at < source.length()) {
      char next = source.charAt(at);
      int end = at + 1;
      boolean comment =
          delimiter == 0 && (source.startsWith("//", at) || source.startsWith("/*", at));
      if (comment) {
        String closer = source.startsWith("//", at) ? "\n" : "*/";
        int close = source.indexOf(closer, at + 2);
        end = close < 0 ? source.length() : close + closer.length();
      } else if (delimiter == '"' && next == '\\') {
        end = Math.min(source.length(), at + 2);
      } else if (next == delimiter) {
        delimiter = 0;
      } else if (delimiter == 0 && (next == '"' || next == '`')) {
        delimiter = next;
      }
      if (!comment && (delimiter != 0 || !Character.isWhitespace(next))) {
        line.append(source, at, end);
      } else if (line.length() > 0 && line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
      at = end;
    }
    String text = Diagnostic.printable(line.toString().strip());
    return text.codePointCount(0, text.length()) <= MOST_QUOTED
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MOST_QUOTED)) + " ...";
  }

  public static String place(Location location) {
    return Diagnostic.printable(location.file()) + ":" + location.line();
  }

  /** An id as a graph file would spell it. */
  static String id(String id) {
    return Diagnostic.printable(Spelling.item(id));
  }

  public static String name(String name) {
    return Diagnostic.printable(Spelling.name(name));
  }
}
