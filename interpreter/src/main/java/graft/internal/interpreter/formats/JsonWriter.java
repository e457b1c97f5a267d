package graft.internal.interpreter.formats;

import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a graph as a JSON file: the value that {@link JsonGraphs} writes, with one node or edge on
 * each line, which suits people, diff and grep.
 */
final class JsonWriter {
  /** The kept parts. */
  static final String BEFORE = "before";

  static final String AFTER = "after";
  static final String LINKS = "links";
  static final String DIRECTED = "directed";
  static final String MULTIGRAPH = "multigraph";

  private final HostGraph graph;
  private final Kept kept;
  private final ByteSink out;
  private final NodeNames names;
  private final PaintTexts paints = new PaintTexts(this::fields);

  JsonWriter(HostGraph graph, Kept kept, OutputStream stream) {
    this.kept = kept;
    this.graph = graph;
    out = new ByteSink(stream);
    names =
        new NodeNames(
            graph,
            node -> kept.bareIds.get(node) ? graph.nodeId(node) : escaped(graph.nodeId(node)));
  }

  void write() throws IOException {
    boolean directed = !kept.staysUndirected(graph);
    out.text(kept.part(DIRECTED).isEmpty() ? "{" : "{\"directed\": " + directed + ", ");
    if (!kept.part(MULTIGRAPH).isEmpty()) {
      boolean multigraph =
          kept.part(MULTIGRAPH).equals("true") || EdgeKeys.hasParallelEdges(graph, directed);
      out.text("\"multigraph\": " + multigraph + ", ");
    }
    out.text(kept.part(BEFORE)).text("\"nodes\": [");
    items(Sort.NODE);
    out.text(kept.part(LINKS).isEmpty() ? "], \"edges\": [" : "], \"links\": [");
    items(Sort.EDGE);
    out.text("]").text(kept.part(AFTER)).text("}\n").flush();
  }

  private void items(Sort sort) throws IOException {
    ItemSet items = graph.items(sort);
    int item = items.next(0);
    out.text(item < 0 ? "" : "\n");
    while (item >= 0) {
      item(sort, item);
      item = items.next(item + 1);
      out.text(item < 0 ? "}\n" : "},\n");
    }
  }

  private void item(Sort sort, int item) throws IOException {
    if (sort == Sort.NODE) {
      node("  {\"id\": ", item);
    } else {
      out.text("  {\"id\": \"").text(escaped(graph.edgeId(item)));
      node("\", \"source\": ", graph.source(item));
      node(", \"target\": ", graph.target(item));
    }
    long paint = graph.paint(sort, item);
    String spelling = kept.spelling(sort, item, paint);
    out.text(
        spelling == null
            ? paints.of(paint)
            : labelField(spelling) + paints.of(paint & ~Paint.LABEL_BITS));
    out.text(kept.rest(sort, item));
  }

  private void node(String lead, int node) throws IOException {
    String quote = kept.bareIds.get(node) ? "" : "\"";
    names.write(node, out.text(lead).text(quote)).text(quote);
  }

  private String labelField(String value) {
    return ", \"" + escaped(kept.label) + "\": " + value;
  }

  private static String escaped(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        String quoted = Words.string(text);
        return quoted.substring(1, quoted.length() - 1);
      }
    }
    return text;
  }

  private String fields(long paint) {
    List<String> atoms = new ArrayList<>();
    for (Atom atom : Paint.label(paint).atoms()) {
      atoms.add(
          atom instanceof Atom.Text text
              ? Words.string(text.value())
              : Long.toString(((Atom.Int) atom).value()));
    }
    String label = atoms.size() == 1 ? atoms.get(0) : "[" + String.join(", ", atoms) + "]";
    Mark mark = Paint.mark(paint);
    return (atoms.isEmpty() ? "" : labelField(label))
        + (mark == Mark.UNMARKED ? "" : ", \"mark\": \"" + mark.word() + "\"")
        + (Paint.isRoot(paint) ? ", \"root\": true" : "");
  }
}
