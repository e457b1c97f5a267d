package graft.internal.interpreter.formats.host;

import graft.internal.interpreter.formats.ByteSink;
import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a {@code .host} file, an item on each line, with the positions that the input had. */
public final class HostWriter {
  private static final long OPEN = ByteSink.pack("  (");
  private static final long COMMA = ByteSink.pack(", ");
  private static final long ROOT = ByteSink.pack("(R), ");
  private static final long EMPTY = ByteSink.pack("empty");
  private static final long CLOSE = ByteSink.pack(")\n");

  private final HostGraph graph;
  private final HostDetails details;
  private final ByteSink out;
  private final HostOutputIds nodeIds;
  private final HostOutputIds edgeIds;
  private final String[] marks = new String[Mark.values().length];

  private HostWriter(HostGraph graph, FileMetadata metadata, OutputStream stream) {
    this.graph = graph;
    details = metadata.details instanceof HostDetails own ? own : new HostDetails();
    out = new ByteSink(stream);
    nodeIds = new HostOutputIds(graph, Sort.NODE, details.nodeIds);
    edgeIds = new HostOutputIds(graph, Sort.EDGE, details.edgeIds);
    for (Mark mark : Mark.values()) {
      marks[mark.ordinal()] = mark.word();
    }
  }

  public static void write(
      HostGraph graph, FileMetadata metadata, OutputStream out, Consumer<Diagnostic> warnings)
      throws IOException {
    HostLimits.check(graph, warnings);
    HostWriter writer = new HostWriter(graph, metadata, out);
    if (writer.nodeIds.replacesIds || writer.edgeIds.replacesIds) {
      String message = "ids were replaced by numbers, which GP 2 needs; other formats keep them";
      warnings.accept(Diagnostic.warning("", message));
    }
    writer.graph();
  }

  private void graph() throws IOException {
    out.text("[");
    out.text(position(details.graphX, details.graphY) ? " |\n" : "\n");
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      node(node);
    }
    out.text("|\n");
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      edge(edge);
    }
    out.text("]\n").flush();
  }

  private void node(int node) throws IOException {
    long packed = graph.nodeLabel(node);
    out.packed(OPEN).number(nodeIds.of(node)).packed(PackedLabel.isRoot(packed) ? ROOT : COMMA);
    label(packed);
    position(details.xs.get(node), details.ys.get(node));
    out.packed(CLOSE);
  }

  private void edge(int edge) throws IOException {
    out.packed(OPEN).number(edgeIds.of(edge)).packed(COMMA);
    out.number(nodeIds.of(graph.source(edge))).packed(COMMA);
    out.number(nodeIds.of(graph.target(edge))).packed(COMMA);
    label(graph.edgeLabel(edge));
    out.packed(CLOSE);
  }

  private boolean position(@Nullable String x, @Nullable String y) throws IOException {
    if (x == null || y == null) {
      return false;
    }
    out.text(" <").text(x).text(", ").text(y).text(">");
    return true;
  }

  private void label(long packed) throws IOException {
    if (PackedLabel.isInline(packed)) {
      out.number(PackedLabel.inlineInteger(packed));
    } else if ((packed & PackedLabel.LABEL_BITS) == PackedLabel.BLANK) {
      out.packed(EMPTY);
    } else {
      list(PackedLabel.label(packed).atoms());
    }
    if ((packed & PackedLabel.MARK_BITS) != 0) {
      out.text(" # ").text(marks[(int) (packed & PackedLabel.MARK_BITS)]);
    }
  }

  private void list(List<Atom> atoms) throws IOException {
    for (int i = 0; i < atoms.size(); i++) {
      out.text(i == 0 ? "" : ":");
      if (atoms.get(i) instanceof Atom.Text text) {
        out.text("\"").text(text.value()).text("\"");
      } else {
        out.number(((Atom.Int) atoms.get(i)).value());
      }
    }
  }
}
