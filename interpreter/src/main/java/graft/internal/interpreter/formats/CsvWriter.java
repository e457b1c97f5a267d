package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes an edge list that {@link CsvReader} reads back. A node gets a row only if the edges do not
 * tell all about it, and a {@code graft_} column appears only if some row needs it.
 */
final class CsvWriter {
  private final HostGraph graph;
  private final Extras extras;
  private final String separator;
  private final ByteSink out;
  private final NodeNames names;
  private final PaintTexts paints = new PaintTexts(this::paintCells);
  private final List<Extras.Column> further = new ArrayList<>();
  private boolean ids;
  private boolean nodeRows;
  private boolean typed;
  private boolean marks;
  private boolean roots;
  private boolean idLost;

  CsvWriter(HostGraph graph, Extras extras, Format format, OutputStream stream) {
    this.graph = graph;
    this.extras = extras;
    separator = format == Format.TSV ? "\t" : ",";
    out = new ByteSink(stream);
    names = new NodeNames(graph, this::name);
  }

  void write(Consumer<Diagnostic> warnings) throws IOException {
    survey();
    header();
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      if (needsRow(node)) {
        names.write(node, out).text(separator).text(paints.of(graph.nodePaint(node)));
        out.text(separator).text("true");
        out.text(separator.repeat(further.size() + (ids ? 1 : 0))).text("\n");
      }
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      edge(edge);
    }
    out.flush();
    if (idLost) {
      String message = "a table cannot hold an empty id, or one with CR or NUL; it is replaced";
      warnings.accept(new Diagnostic(false, "", 0, 0, message, null));
    }
  }

  /** For a graph from an edge list that is written in another format. */
  static void warnOfColumns(Extras extras, Consumer<Diagnostic> warnings) {
    List<String> lost = new ArrayList<>();
    while (extras.get(CsvReader.FURTHER + lost.size()) != null) {
      lost.add("'" + extras.get(CsvReader.FURTHER + lost.size()) + "'");
    }
    String message = "only CSV and TSV keep the further columns: " + String.join(", ", lost);
    warnings.accept(
        new Diagnostic(false, "", 0, 0, message + "; --label makes one the label", null));
  }

  private void survey() {
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      nodeRows |= needsRow(node);
      note(graph.nodePaint(node));
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      ids = ids || graph.ids(Sort.EDGE).given(edge) != null;
      note(graph.edgePaint(edge));
    }
  }

  private void note(long paint) {
    typed = typed || plain(paint) == null;
    marks |= (paint & Paint.MARK_BITS) != 0;
    roots |= Paint.isRoot(paint);
  }

  private void header() throws IOException {
    out.text("source").text(separator).text("target");
    String label = Objects.requireNonNullElse(extras.get(CsvReader.LABEL), "label");
    cell(true, label);
    cell(typed, "graft_typed");
    cell(marks, "graft_mark");
    cell(roots, "graft_root");
    cell(nodeRows, "graft_node");
    cell(ids, "id");
    for (int i = 0; ; i++) {
      String name = extras.get(CsvReader.FURTHER + i);
      if (name == null) {
        break;
      }
      boolean taken =
          name.equalsIgnoreCase("source")
              || name.equalsIgnoreCase("target")
              || name.equalsIgnoreCase(label);
      cell(true, name.isEmpty() ? "column" + (i + 1) : taken ? "old " + name : name);
      further.add(Objects.requireNonNull(extras.column(Sort.EDGE, CsvReader.FURTHER + i)));
    }
    out.text("\n");
  }

  private void edge(int edge) throws IOException {
    names.write(graph.source(edge), out).text(separator);
    names.write(graph.target(edge), out).text(paints.of(graph.edgePaint(edge)));
    cell(nodeRows, "");
    String id = ids ? graph.ids(Sort.EDGE).given(edge) : null;
    boolean held = id != null && CsvText.canHold(id);
    idLost |= id != null && !held;
    cell(ids, held ? id : null);
    for (Extras.Column column : further) {
      cell(true, column.get(edge));
    }
    out.text("\n");
  }

  private void cell(boolean present, @Nullable String text) throws IOException {
    if (present) {
      out.text(separator).text(text == null ? "" : CsvText.cell(text));
    }
  }

  private boolean needsRow(int node) {
    return graph.nodePaint(node) != Paint.BLANK
        || graph.inDegree(node) + graph.outDegree(node) == 0;
  }

  private String name(int node) {
    String id = graph.nodeId(node);
    if (!CsvText.canHold(id)) {
      idLost = true;
      return graph.nodeId(graph.nodeLimit() + node);
    }
    // The quotes tell an edge from a repeated header.
    return id.equals("source") ? "\"source\"" : CsvText.cell(id);
  }

  private String paintCells(long paint) {
    String plain = plain(paint);
    Mark mark = Paint.mark(paint);
    return separator
        + CsvText.cell(plain != null ? plain : Words.label(Paint.label(paint)))
        + (typed ? separator + (plain == null ? "true" : "") : "")
        + (marks ? separator + (mark == Mark.UNMARKED ? "" : mark.word()) : "")
        + (roots ? separator + (Paint.isRoot(paint) ? "true" : "") : "");
  }

  /** The text that is read as this label without {@code graft_typed}, if there is one. */
  private static @Nullable String plain(long paint) {
    if (Paint.isInline(paint)) {
      return Long.toString(Paint.inlineInteger(paint));
    }
    List<Atom> atoms = Paint.label(paint).atoms();
    if (atoms.size() != 1) {
      return atoms.isEmpty() ? "" : null;
    } else if (atoms.get(0) instanceof Atom.Text text) {
      String value = text.value();
      return CsvText.canHold(value) && GraphBuilder.integer(value) == null ? value : null;
    }
    return Long.toString(((Atom.Int) atoms.get(0)).value());
  }
}
