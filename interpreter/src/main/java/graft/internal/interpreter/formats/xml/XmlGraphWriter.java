package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.ByteSink;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelText;
import graft.internal.interpreter.formats.NodeNames;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.XmlText;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes what GraphML and GXL share, with an item on each line, and what their readers kept. */
abstract class XmlGraphWriter {
  final HostGraph graph;
  final PreservedAttributes preserved;
  final boolean undirected;

  /** The edges that state a direction other than the graph's. */
  final BitSet exceptions;

  private final ByteSink out;
  private final XmlNames names;
  private final NodeNames nodeNames;

  XmlGraphWriter(HostGraph graph, PreservedAttributes preserved, OutputStream stream) {
    if (!XmlText.canHold(preserved.label(Sort.NODE) + preserved.label(Sort.EDGE))) {
      throw new BadInput("", "XML cannot hold the name of the labels' attribute");
    }
    this.graph = graph;
    this.preserved = preserved;
    if (preserved.hasOnlyOldEdges(graph)) {
      undirected = preserved.undirected;
      exceptions = preserved.exceptions;
    } else {
      undirected = false;
      exceptions = preserved.undirectedIfMixed(graph);
    }
    out = new ByteSink(stream);
    names = XmlNames.of(preserved.format);
    nodeNames = new NodeNames(graph, node -> name(graph, node));
  }

  /** The start tag of the root, and the declarations. */
  abstract String head();

  /** The graph's attributes beyond its id and those that were kept. */
  abstract String graphAttributes();

  /** An item's content: what was kept, its label, and so on. */
  abstract String content(Sort sort, int item, String rest);

  /** One of Graft's own attributes. */
  abstract String own(Sort sort, String name, String value);

  /** The id in an edge's tag, if any. */
  @Nullable String edgeId(int edge) {
    String id = graph.ids(Sort.EDGE).given(edge);
    return id != null && isSpellable(id) ? id : null;
  }

  public final void write(Consumer<Diagnostic> warnings) throws IOException {
    preserved.warnOfGroups(warnings);
    out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n").text(head());
    String id = preserved.part("id");
    out.text("  <graph").text(XmlText.attribute("id", id.isEmpty() ? "G" : id));
    out.text(preserved.part(XmlGraphReader.GRAPH_TAG)).text(graphAttributes()).text(">\n");
    out.text(preserved.part(XmlGraphReader.IN_GRAPH));
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      nodeNames.write(node, out.text("    <node id=\"")).text("\"");
      finish(Sort.NODE, node);
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      edge(edge);
    }
    out.text("  </graph>\n").text(preserved.part(XmlGraphReader.AFTER));
    out.text("</" + preserved.format.extension() + ">\n").flush();
  }

  /** All that an item's element holds, given what was kept of it. */
  final String wholeContent(Sort sort, int item, String rest) {
    String content;
    if (preserved.holdsLabel(sort)) {
      long packed = graph.packed(sort, item);
      String label = preserved.outrankingLabel(sort, item, packed);
      content =
          rest
              + (label == null ? "" : own(sort, ItemFields.LABEL, label))
              + flags(sort, packed, false);
    } else {
      content = content(sort, item, rest);
    }
    String id = graph.ids(sort).given(item);
    if (id == null || (sort == Sort.NODE ? isSpellable(id) : id.equals(edgeId(item)))) {
      return content;
    }
    return content + own(sort, ItemFields.ID, LabelText.exactId(id));
  }

  /** The attributes for a mark and a root, and the flag of a label in Graft's syntax. */
  final String flags(Sort sort, long packed, boolean typed) {
    Mark mark = PackedLabel.mark(packed);
    return (typed ? own(sort, ItemFields.typedFlag(preserved.label(sort)), "true") : "")
        + (mark == Mark.UNMARKED ? "" : own(sort, ItemFields.MARK, mark.word()))
        + (PackedLabel.isRoot(packed) ? own(sort, ItemFields.ROOT, "true") : "");
  }

  static boolean isFlag(String own) {
    return !own.equals(ItemFields.MARK)
        && !own.equals(ItemFields.ID)
        && !own.equals(ItemFields.LABEL);
  }

  private void edge(int edge) throws IOException {
    String id = edgeId(edge);
    out.text("    <edge").text(id != null ? XmlText.attribute("id", id) : "");
    nodeNames.write(graph.source(edge), out.text(" ").text(names.source()).text("=\""));
    nodeNames
        .write(graph.target(edge), out.text("\" ").text(names.target()).text("=\""))
        .text("\"");
    if (exceptions.get(edge)) {
      out.text(XmlText.attribute(names.directed(), Boolean.toString(undirected)));
    }
    finish(Sort.EDGE, edge);
  }

  private void finish(Sort sort, int item) throws IOException {
    String rest = preserved.rest(sort, item);
    int split = rest.indexOf('>');
    String content = wholeContent(sort, item, rest.substring(split + 1));
    out.text(split < 0 ? "" : rest.substring(0, split));
    if (content.isEmpty()) {
      out.text("/>\n");
    } else {
      out.text(">").text(content).text(sort == Sort.NODE ? "</node>\n" : "</edge>\n");
    }
  }

  /** An id that XML cannot spell gives way to one that no node has. */
  private static String name(HostGraph graph, int node) {
    String id = graph.nodeId(node);
    return XmlText.value(isSpellable(id) ? id : graph.nodeId(graph.nodeLimit() + node));
  }

  private static boolean isSpellable(String id) {
    return !id.isEmpty() && XmlText.canHold(id);
  }
}
