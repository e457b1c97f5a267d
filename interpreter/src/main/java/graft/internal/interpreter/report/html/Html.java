package graft.internal.interpreter.report.html;

import graft.internal.interpreter.report.Phrases;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The body of a page as it is written. Users' text gets in only through {@link #text} and {@link
 * #element}, as the content of an element: tags and attributes are the program's own.
 */
final class Html {
  private static final int MOST_CHARACTERS = 10_000;
  private static final int FULL = 3_000_000;

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** The lines that a text report prints, so that the page has the same wording. */
  static List<String> lines(Consumer<PrintStream> report) {
    return Phrases.captured(report).lines().toList();
  }

  /** Opens an element; {@code tag} is its name and any attributes. */
  Html open(String tag) {
    out.append('<').append(tag).append('>');
    int space = tag.indexOf(' ');
    open.push(space < 0 ? tag : tag.substring(0, space));
    return this;
  }

  Html close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  Html element(String tag, String text) {
    return open(tag).text(text).close();
  }

  Html note(String text) {
    return element("p class='note'", text);
  }

  /** Opens a figure with its caption; the caller closes it. The id may be empty. */
  Html card(String id, String title, String detail) {
    open("figure class='card'" + (id.isEmpty() ? "" : " id='" + id + "'")).open("figcaption");
    return element("b", title).text(" ").element("span", detail).close();
  }

  /** Lines whose indentation matters. */
  Html listing(List<String> lines) {
    return lines.isEmpty() ? this : element("pre", String.join("\n", lines));
  }

  Html text(String text) {
    text.codePoints().limit(MOST_CHARACTERS).forEach(this::escape);
    if (text.codePointCount(0, text.length()) > MOST_CHARACTERS) {
      out.append(" … (cut; --json has the rest)");
    }
    return this;
  }

  private void escape(int point) {
    switch (point) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      case '\'' -> out.append("&#39;");
      case '\n' -> out.append('\n');
      default ->
          out.appendCodePoint(
              Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE
                  ? '\uFFFD'
                  : point);
    }
  }

  /** A picture from {@code draw}, which has escaped its text. One that is too wide scrolls. */
  Html picture(Supplier<String> svg) {
    if (isFull()) {
      return note("This picture is left out, to keep the page small.");
    }
    open("div class='picture'").out.append(svg.get());
    return close();
  }

  boolean isFull() {
    return out.length() > FULL;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
