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
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph as a JSON file: the value that {@link JsonGraphs} writes, with one node or edge on
 * each line, which suits people, diff and grep.
 */
final class JsonWriter {
  /** The kept parts. */
  static final String BEFORE = "before";

  static final String AFTER = "after";
  static final String LINKS = "links";
  static final String SIMPLE = "simple";
  static final String KEYS = "keys";

  private final HostGraph graph;
  private final Kept kept;
  private final ByteSink out;
  private final NodeNames names;
  private final BitSet undirected;
  private @Nullable JsonKeys keys;

  JsonWriter(HostGraph graph, Kept kept, OutputStream stream) {
    this.kept = kept;
    this.graph = graph;
    out = new ByteSink(stream);
    boolean mixed = !kept.exceptions.isEmpty();
    undirected = mixed || kept.staysUndirected(graph) ? kept.undirectedEdges(graph) : new BitSet(0);
    names =
        new NodeNames(
            graph,
            node -> kept.bareIds.get(node) ? graph.nodeId(node) : escaped(graph.nodeId(node)));
  }

  /** The part that names the attribute for labels of this sort, if that is not "label". */
  static String labelPart(Sort sort) {
    return sort == Sort.NODE ? "node label" : "edge label";
  }

  /** Set if labels came from nested objects, which a blank label must hide from a reader. */
  static String nestedPart(Sort sort) {
    return sort == Sort.NODE ? "nested node label" : "nested edge label";
  }

  void write() throws IOException {
    boolean directed =
        graph.edgeCount() == 0 ? !kept.undirected : undirected.cardinality() < graph.edgeCount();
    if (!directed) {
      undirected.clear();
    }
    boolean multigraph = kept.part(SIMPLE).isEmpty() || EdgeKeys.hasParallelEdges(graph, directed);
    if (!kept.part(KEYS).isEmpty()) {
      keys = new JsonKeys(graph, kept, directed);
    }
    out.text("{\"directed\": " + directed + ", \"multigraph\": " + multigraph + ", ");
    out.text(kept.part(BEFORE)).text("\"nodes\": [");
    items(Sort.NODE);
    out.text(kept.part(LINKS).isEmpty() ? "], \"edges\": [" : "], \"links\": [");
    items(Sort.EDGE);
    out.text("]").text(kept.part(AFTER)).text("}\n").flush();
  }

  private void items(Sort sort) throws IOException {
    String part = kept.part(labelPart(sort));
    String field = ", " + Words.string(part.isEmpty() ? "label" : part) + ": ";
    PaintTexts paints = new PaintTexts(paint -> label(sort, field, paint) + markAndRoot(paint));
    ItemSet items = graph.items(sort);
    int item = items.next(0);
    out.text(item < 0 ? "" : "\n");
    while (item >= 0) {
      item(sort, item, field, paints);
      item = items.next(item + 1);
      out.text(item < 0 ? "}\n" : "},\n");
    }
  }

  private void item(Sort sort, int item, String labelField, PaintTexts paints) throws IOException {
    if (sort == Sort.NODE) {
      node("  {\"id\": ", item);
    } else {
      out.text("  {\"id\": \"").text(escaped(graph.edgeId(item)));
      node("\", \"source\": ", graph.source(item));
      node(", \"target\": ", graph.target(item));
    }
    long paint = graph.paint(sort, item);
    String spelling = kept.spelling(sort, item, paint);
    out.text(spelling == null ? paints.of(paint) : labelField + spelling + markAndRoot(paint));
    if (sort == Sort.EDGE && undirected.get(item)) {
      out.text(", \"directed\": false");
    }
    out.text(sort == Sort.EDGE && keys != null ? keys.rest(item) : kept.rest(sort, item));
  }

  private void node(String lead, int node) throws IOException {
    String quote = kept.bareIds.get(node) ? "" : "\"";
    names.write(node, out.text(lead).text(quote)).text(quote);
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

  private String label(Sort sort, String field, long paint) {
    List<String> atoms = new ArrayList<>();
    for (Atom atom : Paint.label(paint).atoms()) {
      atoms.add(
          atom instanceof Atom.Text text
              ? Words.string(text.value())
              : Long.toString(((Atom.Int) atom).value()));
    }
    if (atoms.isEmpty()) {
      return kept.part(nestedPart(sort)).isEmpty() ? "" : field + "null";
    }
    return field + (atoms.size() == 1 ? atoms.get(0) : "[" + String.join(", ", atoms) + "]");
  }

  private static String markAndRoot(long paint) {
    Mark mark = Paint.mark(paint);
    return (mark == Mark.UNMARKED ? "" : ", \"mark\": \"" + mark.word() + "\"")
        + (Paint.isRoot(paint) ? ", \"root\": true" : "");
  }
}
