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
  private final HostGraph graph;
  private final ByteSink out;
  private final NodeNames names;
  private final PaintTexts paints = new PaintTexts(JsonWriter::fields);

  JsonWriter(HostGraph graph, OutputStream stream) {
    this.graph = graph;
    out = new ByteSink(stream);
    names = new NodeNames(graph, node -> escaped(graph.nodeId(node)));
  }

  void write() throws IOException {
    out.text("{\"nodes\": [");
    items(Sort.NODE);
    out.text("], \"edges\": [");
    items(Sort.EDGE);
    out.text("]}\n").flush();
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
    out.text("  {\"id\": \"");
    if (sort == Sort.NODE) {
      names.write(item, out);
    } else {
      out.text(escaped(graph.edgeId(item)));
      names.write(graph.source(item), out.text("\", \"source\": \""));
      names.write(graph.target(item), out.text("\", \"target\": \""));
    }
    out.text("\"").text(paints.of(graph.paint(sort, item)));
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

  private static String fields(long paint) {
    List<String> atoms = new ArrayList<>();
    for (Atom atom : Paint.label(paint).atoms()) {
      atoms.add(
          atom instanceof Atom.Text text
              ? Words.string(text.value())
              : Long.toString(((Atom.Int) atom).value()));
    }
    String label = atoms.size() == 1 ? atoms.get(0) : "[" + String.join(", ", atoms) + "]";
    Mark mark = Paint.mark(paint);
    return (atoms.isEmpty() ? "" : ", \"label\": " + label)
        + (mark == Mark.UNMARKED ? "" : ", \"mark\": \"" + mark.word() + "\"")
        + (Paint.isRoot(paint) ? ", \"root\": true" : "");
  }
}
