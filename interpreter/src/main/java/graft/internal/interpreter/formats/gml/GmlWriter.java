package graft.internal.interpreter.formats.gml;

import graft.internal.interpreter.formats.ByteSink;
import graft.internal.interpreter.formats.EdgeKeys;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.LabelText;
import graft.internal.interpreter.formats.LabelTextCache;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes GML that {@link GmlReader} reads back exactly. Other tools need ids to be integers of 32
 * bits and {@code label} to be a string, so all else goes into Graft's own keys.
 */
public final class GmlWriter {
  private final HostGraph graph;
  private final PreservedAttributes preserved;
  private final ByteSink out;
  private final List<LabelTextCache> labelTexts =
      List.of(
          new LabelTextCache(packed -> pairs(Sort.NODE, packed)),
          new LabelTextCache(packed -> pairs(Sort.EDGE, packed)));

  public GmlWriter(HostGraph graph, PreservedAttributes preserved, OutputStream stream) {
    this.graph = graph;
    for (Sort sort : Sort.values()) {
      if (!GmlText.isKey(preserved.label(sort))) {
        throw new BadInput("", "GML cannot hold labels under '" + preserved.label(sort) + "'");
      }
    }
    this.preserved = preserved;
    out = new ByteSink(stream);
  }

  public void write() throws IOException {
    boolean directed = !preserved.staysUndirected(graph);
    out.text(preserved.part(GmlReader.BEFORE))
        .text("graph [\n  directed ")
        .text(directed ? "1\n" : "0\n");
    boolean parallel = EdgeKeys.hasParallelEdges(graph, directed);
    if (parallel || !preserved.part(GmlReader.MULTIGRAPH).isEmpty()) {
      out.text("  multigraph 1\n");
    }
    out.text(preserved.part(GmlReader.IN_GRAPH));
    int[] numbers = numbers();
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      out.text("  node [ id ").number(numbers[node]);
      finish(Sort.NODE, node, graph.nodeId(node));
    }
    BitSet clashes =
        parallel && !preserved.keys.isEmpty()
            ? EdgeKeys.clashes(graph, directed, this::key)
            : new BitSet();
    BitSet undirected = preserved.undirectedIfMixed(graph);
    boolean stated = !undirected.isEmpty() || !preserved.part(GmlReader.EDGE_DIRECTIONS).isEmpty();
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      String id = graph.ids(Sort.EDGE).given(edge);
      out.text("  edge [").text(id != null && isInt(id) ? " id " + id : "");
      out.text(" source ").number(numbers[graph.source(edge)]);
      out.text(" target ").number(numbers[graph.target(edge)]);
      String key = preserved.keys.get(edge);
      out.text(key == null || clashes.get(edge) ? "" : " key " + key);
      out.text(!stated ? "" : directed && !undirected.get(edge) ? " directed 1" : " directed 0");
      finish(Sort.EDGE, edge, id);
    }
    out.text("]\n").flush();
  }

  /** An edge's key, such that equal numbers are equal texts. */
  private @Nullable String key(int edge) {
    String written = preserved.keys.get(edge);
    return written == null ? null : GmlText.whole(written);
  }

  private void finish(Sort sort, int item, @Nullable String id) throws IOException {
    long packed = graph.packed(sort, item);
    String rest = preserved.rest(sort, item);
    String spelling = preserved.spelling(sort, item, packed);
    LabelTextCache texts = labelTexts.get(sort.ordinal());
    if (preserved.holdsLabel(sort)) {
      String label = preserved.outrankingLabel(sort, item, packed);
      out.text(label == null ? "" : " " + ItemFields.LABEL + " " + GmlText.quote(label));
      out.text(texts.of(packed & ~PackedLabel.LABEL_BITS));
    } else if (spelling == null || spelling.isEmpty()) {
      // Without a label, the text of a drawing would be read in its place.
      boolean drawn =
          preserved.label(sort).equals(LabelAttributes.USUAL) && rest.contains(GmlReader.DRAWING);
      out.text(drawn && PackedLabel.label(packed).isBlank() ? " label \"\"" : "")
          .text(texts.of(packed));
    } else {
      out.text(" " + preserved.label(sort) + " " + spelling)
          .text(texts.of(packed & ~PackedLabel.LABEL_BITS));
    }
    if (id != null && !isInt(id)) {
      out.text(" graft_id ").text(GmlText.quote(Spelling.label(Label.of(id))));
    }
    if (rest.indexOf(PreservedAttributes.SLOT) >= 0) {
      String text =
          spelling != null
              ? spelling
              : LabelText.of(PackedLabel.label(packed), ItemFields.Type.STRING).text();
      rest = rest.replace(String.valueOf(PreservedAttributes.SLOT), GmlText.quote(text));
    }
    out.text(rest).text(" ]\n");
  }

  private String pairs(Sort sort, long packed) {
    String attribute = preserved.label(sort);
    Label label = PackedLabel.label(packed);
    boolean bare =
        !attribute.equals("label") && label.isInteger() && label.integer() == (int) label.integer();
    LabelText text = LabelText.of(label, bare ? ItemFields.Type.INTEGER : ItemFields.Type.STRING);
    Mark mark = PackedLabel.mark(packed);
    return (label.isBlank()
            ? ""
            : " " + attribute + " " + (bare ? text.text() : GmlText.quote(text.text())))
        + (text.typed() ? " " + ItemFields.typedFlag(attribute) + " 1" : "")
        + (mark == Mark.UNMARKED ? "" : " graft_mark " + GmlText.quote(mark.word()))
        + (PackedLabel.isRoot(packed) ? " graft_root 1" : "");
  }

  /** Each node's id if that is an integer, and otherwise the next number that is no node's id. */
  private int[] numbers() {
    int[] numbers = new int[graph.nodeLimit()];
    BitSet unnumbered = new BitSet();
    BitSet used = new BitSet();
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      String id = graph.nodeId(node);
      if (!isInt(id)) {
        unnumbered.set(node);
        continue;
      }
      numbers[node] = Integer.parseInt(id);
      if (numbers[node] >= 0 && numbers[node] < numbers.length) {
        used.set(numbers[node]);
      }
    }
    int free = -1;
    for (int node = unnumbered.nextSetBit(0); node >= 0; node = unnumbered.nextSetBit(node + 1)) {
      free = used.nextClearBit(free + 1);
      numbers[node] = free;
    }
    return numbers;
  }

  private static boolean isInt(String id) {
    Long value = Numerals.integer(id);
    return value != null && value == value.intValue();
  }
}
