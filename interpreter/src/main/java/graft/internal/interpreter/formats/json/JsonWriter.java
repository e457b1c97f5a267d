package graft.internal.interpreter.formats.json;

import graft.internal.interpreter.formats.ByteSink;
import graft.internal.interpreter.formats.EdgeKeys;
import graft.internal.interpreter.formats.LabelTextCache;
import graft.internal.interpreter.formats.NodeNames;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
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
public final class JsonWriter {
  /** The kept parts. */
  static final String BEFORE = "before";

  static final String AFTER = "after";
  static final String LINKS = "links";
  static final String SIMPLE = "simple";

  private final HostGraph graph;
  private final PreservedAttributes preserved;
  private final ByteSink out;
  private final NodeNames names;
  private final boolean directed;

  /** The undirected edges of a graph that also has directed ones. */
  private final BitSet undirected;

  /** The edges that NetworkX would merge with a parallel one, if they had their keys. */
  private final BitSet clashes;

  public JsonWriter(HostGraph graph, PreservedAttributes preserved, OutputStream stream) {
    this.preserved = preserved;
    this.graph = graph;
    out = new ByteSink(stream);
    directed = !preserved.staysUndirected(graph);
    undirected = preserved.undirectedIfMixed(graph);
    clashes =
        !preserved.keys.isEmpty()
            ? EdgeKeys.clashes(graph, directed, edge -> inPython(preserved.keys.get(edge)))
            : new BitSet(0);
    names =
        new NodeNames(
            graph,
            node -> preserved.bareIds.get(node) ? graph.nodeId(node) : escaped(graph.nodeId(node)));
  }

  /** Set if labels came from nested objects, which a blank label must hide from a reader. */
  static String nestedPart(Sort sort) {
    return sort == Sort.NODE ? "nested node label" : "nested edge label";
  }

  public void write() throws IOException {
    boolean multigraph =
        preserved.part(SIMPLE).isEmpty() || EdgeKeys.hasParallelEdges(graph, directed);
    out.text("{\"directed\": " + directed + ", \"multigraph\": " + multigraph + ", ");
    out.text(preserved.part(BEFORE)).text("\"nodes\": [");
    items(Sort.NODE);
    out.text(preserved.part(LINKS).isEmpty() ? "], \"edges\": [" : "], \"links\": [");
    items(Sort.EDGE);
    out.text("]").text(preserved.part(AFTER)).text("}\n").flush();
  }

  private void items(Sort sort) throws IOException {
    String field = ", " + Spelling.string(preserved.label(sort)) + ": ";
    LabelTextCache labelTexts =
        new LabelTextCache(packed -> label(sort, field, packed) + markAndRoot(packed));
    ItemSet items = graph.items(sort);
    int item = items.next(0);
    out.text(item < 0 ? "" : "\n");
    while (item >= 0) {
      item(sort, item, field, labelTexts);
      item = items.next(item + 1);
      out.text(item < 0 ? "}\n" : "},\n");
    }
  }

  private void item(Sort sort, int item, String labelField, LabelTextCache labelTexts)
      throws IOException {
    if (sort == Sort.NODE) {
      node("  {\"id\": ", item);
    } else {
      out.text("  {\"id\": \"").text(escaped(graph.edgeId(item)));
      node("\", \"source\": ", graph.source(item));
      node(", \"target\": ", graph.target(item));
    }
    long packed = graph.packed(sort, item);
    String spelling = preserved.spelling(sort, item, packed);
    out.text(
        spelling == null ? labelTexts.of(packed) : labelField + spelling + markAndRoot(packed));
    if (sort == Sort.EDGE && undirected.get(item)) {
      out.text(", \"directed\": false");
    }
    String key = sort == Sort.EDGE ? preserved.keys.get(item) : null;
    if (key != null) {
      out.text(clashes.get(item) ? ", \"" + JsonValue.DISPLACED + "key\": " : ", \"key\": ")
          .text(key);
    }
    out.text(preserved.rest(sort, item));
  }

  /** To Python, 1, 1.0 and true are one key, and null is none. */
  private static @Nullable String inPython(@Nullable String key) {
    if (key == null || key.equals("null")) {
      return null;
    }
    return key.equals("true") ? "1" : key.equals("false") ? "0" : JsonIds.usual(key);
  }

  private void node(String lead, int node) throws IOException {
    String quote = preserved.bareIds.get(node) ? "" : "\"";
    names.write(node, out.text(lead).text(quote)).text(quote);
  }

  private static String escaped(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        String quoted = Spelling.string(text);
        return quoted.substring(1, quoted.length() - 1);
      }
    }
    return text;
  }

  private String label(Sort sort, String field, long packed) {
    List<String> atoms = new ArrayList<>();
    for (Atom atom : PackedLabel.label(packed).atoms()) {
      atoms.add(
          atom instanceof Atom.Text text
              ? Spelling.string(text.value())
              : Long.toString(((Atom.Int) atom).value()));
    }
    if (atoms.isEmpty()) {
      return preserved.part(nestedPart(sort)).isEmpty() ? "" : field + "null";
    }
    return field + (atoms.size() == 1 ? atoms.get(0) : "[" + String.join(", ", atoms) + "]");
  }

  private static String markAndRoot(long packed) {
    Mark mark = PackedLabel.mark(packed);
    return (mark == Mark.UNMARKED ? "" : ", \"mark\": \"" + mark.word() + "\"")
        + (PackedLabel.isRoot(packed) ? ", \"root\": true" : "");
  }
}
