package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.NameTable;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Writes a digraph that Graphviz draws and {@link DotFile} reads back exactly. What plain DOT
 * cannot say goes into attributes that start with {@code graft_}, which other tools pass over.
 */
final class DotWriter {
  private static final Set<String> KEYWORDS =
      Set.of("node", "edge", "graph", "digraph", "subgraph", "strict");

  /** Graphviz refuses a quoted string of 16 kB; this many characters are at most 12 kB. */
  private static final int LONGEST_PIECE = 4000;

  private final HostGraph graph;
  private final ByteSink out;
  private final NodeNames names;
  private final PaintTexts paints = new PaintTexts(DotWriter::attributes);

  DotWriter(HostGraph graph, OutputStream stream) {
    this.graph = graph;
    out = new ByteSink(stream);
    names = new NodeNames(graph, node -> name(graph, node));
  }

  void write() throws IOException {
    out.text("digraph {\n");
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      String id = graph.nodeId(node);
      names.write(node, out.text("  "));
      finish(graph.nodePaint(node), isSpellable(id) ? "" : exactId(id));
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      edge(edge);
    }
    out.text("}\n").flush();
  }

  private void edge(int edge) throws IOException {
    String id = graph.ids(Sort.EDGE).given(edge);
    names.write(graph.source(edge), out.text("  "));
    names.write(graph.target(edge), out.text(" -> "));
    finish(
        graph.edgePaint(edge),
        id == null ? "" : isSpellable(id) && !id.isEmpty() ? "id=" + spell(id) : exactId(id));
  }

  private void finish(long paint, String id) throws IOException {
    String look = paints.of(paint);
    if (!look.isEmpty() || !id.isEmpty()) {
      out.text(" [").text(look).text(look.isEmpty() || id.isEmpty() ? "" : ", ").text(id).text("]");
    }
    out.text(";\n");
  }

  private static String attributes(long paint) {
    List<String> attributes = new ArrayList<>();
    Label label = Paint.label(paint);
    if (label.atoms().size() == 1 && label.atoms().get(0) instanceof Atom.Int integer) {
      attributes.add("label=" + integer.value());
    } else if (label.atoms().size() == 1
        && label.atoms().get(0) instanceof Atom.Text text
        && readsAsItself(text.value())) {
      attributes.add("label=" + inPieces(DotText.quote(text.value())));
    } else if (!label.isBlank()) {
      attributes.add("label=" + inPieces(DotText.quote(Words.label(label))));
      attributes.add("graft_typed=true");
    }
    Mark mark = Paint.mark(paint);
    if (mark != Mark.UNMARKED) {
      attributes.add("graft_mark=" + mark.word());
      attributes.add((mark == Mark.DASHED ? "style=" : "color=") + mark.word());
    }
    if (Paint.isRoot(paint)) {
      attributes.add("graft_root=true, peripheries=2");
    }
    return String.join(", ", attributes);
  }

  private static boolean readsAsItself(String text) {
    return !text.isEmpty()
        && GraphBuilder.integer(text) == null
        && NameTable.canHold(text)
        && !hasControls(text.replace('\n', ' '));
  }

  /** An id that DOT cannot spell gives way to one that no node has. */
  private static String name(HostGraph graph, int node) {
    String id = graph.nodeId(node);
    return spell(isSpellable(id) ? id : graph.nodeId(graph.nodeLimit() + node));
  }

  private static String exactId(String id) {
    return "graft_id=" + inPieces(DotText.quote(Words.string(id)));
  }

  /** DOT has no escape for a backslash, so an odd run of them cannot precede a quote. */
  private static boolean isSpellable(String id) {
    boolean escaping = false;
    for (int i = 0; i < id.length(); i++) {
      if (escaping && id.charAt(i) == '"') {
        return false;
      }
      escaping = !escaping && id.charAt(i) == '\\';
    }
    // Graphviz takes a name that starts with % for one of its own, and replaces it.
    return !escaping && !hasControls(id) && !id.startsWith("%");
  }

  private static boolean hasControls(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static String spell(String id) {
    boolean word = !id.isEmpty() && id.length() < LONGEST_PIECE;
    boolean number = word;
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      boolean digit = c >= '0' && c <= '9';
      number &= digit;
      word &= c == '_' || (c < 0x80 && Character.isLetter(c)) || (digit && i > 0);
    }
    boolean bare = number || (word && !KEYWORDS.contains(id.toLowerCase(Locale.ROOT)));
    return bare ? id : inPieces('"' + id.replace("\"", "\\\"") + '"');
  }

  private static String inPieces(String quoted) {
    if (quoted.length() <= LONGEST_PIECE) {
      return quoted;
    }
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (int i = 0; i < quoted.length() - 1; i += quoted.charAt(i) == '\\' ? 2 : 1) {
      if (i - from >= LONGEST_PIECE && !Character.isLowSurrogate(quoted.charAt(i))) {
        out.append(quoted, from, i).append("\" + \"");
        from = i;
      }
    }
    return out.append(quoted, from, quoted.length()).toString();
  }
}
