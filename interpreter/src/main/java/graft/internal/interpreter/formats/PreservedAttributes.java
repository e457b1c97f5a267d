package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of one graph that Graft does not use, in the spelling of their format, so that its
 * writer can put them back. Nothing is allocated for items that have none.
 */
public final class PreservedAttributes {
  /** Stands where a drawing repeats the label. No XML holds this character, and no kept GML. */
  public static final char SLOT = '\uFFFF';

  public final Format format;

  /** Whether the file's edges are undirected by default, and each became one edge. */
  public boolean undirected;

  /** Whether the file grouped its nodes, which a writer cannot do again. */
  public boolean grouped;

  /** The edges that say the opposite of {@link #undirected}. */
  public final BitSet exceptions = new BitSet(0);

  /** The nodes whose ids JSON wrote without quotes. */
  public final BitSet bareIds = new BitSet(0);

  /** The values of {@code key} on the edges of GML and JSON, as they are written. */
  public final TextColumn keys = new TextColumn();

  /** Attributes that are no plain texts, such as DOT's, which have defaults. */
  public FileMetadata.@Nullable Details details;

  /** How many edges came from the file. */
  private int edges;

  private final Map<String, String> parts = new HashMap<>();
  private final TextColumn[] rests = {new TextColumn(), new TextColumn()};
  private final TextColumn[] spellings = {new TextColumn(), new TextColumn()};
  private final long[][] spelt = {{}, {}};
  private final String[] labels = {LabelAttributes.USUAL, LabelAttributes.USUAL};

  public PreservedAttributes(Format format) {
    this.format = format;
  }

  public void setLabel(Sort sort, String attribute) {
    labels[sort.ordinal()] = attribute;
  }

  /** The attribute that a writer puts the labels of such items in. */
  public String label(Sort sort) {
    return labels[sort.ordinal()];
  }

  /** Whether {@code label} is among the kept attributes, so labels go to {@code graft_label}. */
  public boolean holdsLabel(Sort sort) {
    return label(sort).equals(ItemFields.LABEL);
  }

  /** The value of {@code graft_label}; null if the kept {@code label} says the same. */
  public @Nullable String outrankingLabel(Sort sort, int item, long packed) {
    return spelling(sort, item, packed) != null
        ? null
        : LabelText.syntax(PackedLabel.label(packed));
  }

  /** Notes a text of the whole graph, under a name that the format's reader and writer agree on. */
  public void setPart(String name, String text) {
    if (!text.isEmpty()) {
      parts.put(name, text);
    }
  }

  public String part(String name) {
    return parts.getOrDefault(name, "");
  }

  public void setRest(Sort sort, int item, String text) {
    if (!text.isEmpty()) {
      rests[sort.ordinal()].set(item, text);
    }
  }

  /** The item's other attributes; empty if it has none. */
  public String rest(Sort sort, int item) {
    return Objects.requireNonNullElse(rests[sort.ordinal()].get(item), "");
  }

  /** Notes how the file spelt a label, where a writer would spell it otherwise. */
  public void setSpelling(Sort sort, int item, long packed, String text) {
    spellings[sort.ordinal()].set(item, text);
    if (item >= spelt[sort.ordinal()].length) {
      spelt[sort.ordinal()] = Arrays.copyOf(spelt[sort.ordinal()], item + item / 2 + 16);
    }
    spelt[sort.ordinal()][item] = packed & PackedLabel.LABEL_BITS;
  }

  /** The noted spelling, if the item still has that label. */
  public @Nullable String spelling(Sort sort, int item, long packed) {
    String text = spellings[sort.ordinal()].get(item);
    return text != null && spelt[sort.ordinal()][item] == (packed & PackedLabel.LABEL_BITS)
        ? text
        : null;
  }

  /** Notes the chosen edges as undirected or, under {@code --undirected both}, mirrors them. */
  public void setDirections(
      HostGraph graph, BitSet chosen, boolean directedByDefault, ReadOptions options) {
    if (options.bothDirections()) {
      graph.reserve(0, graph.edgeCount() + chosen.cardinality());
      for (int edge = chosen.nextSetBit(0); edge >= 0; edge = chosen.nextSetBit(edge + 1)) {
        mirror(graph, edge);
      }
    } else {
      undirected = !directedByDefault;
      exceptions.or(chosen);
      exceptions.flip(0, directedByDefault ? 0 : graph.edgeCount());
    }
  }

  /** Adds the opposite of an edge, with the same attributes. */
  public void mirror(HostGraph graph, int edge) {
    long packed = graph.edgeLabel(edge);
    int opposite = graph.addEdge(graph.target(edge), graph.source(edge), packed);
    rests[Sort.EDGE.ordinal()].copy(edge, opposite);
    keys.copy(edge, opposite);
    String text = spelling(Sort.EDGE, edge, packed);
    if (text != null) {
      setSpelling(Sort.EDGE, opposite, packed, text);
    }
  }

  /** Whether each edge came from the file. One that a program made has a direction to lose. */
  public boolean hasOnlyOldEdges(HostGraph graph) {
    return edges >= graph.edgeLimit() || graph.edges().next(edges) < 0;
  }

  /** Whether the graph is to be written as undirected: no edge has a direction to lose. */
  public boolean staysUndirected(HostGraph graph) {
    if (exceptions.isEmpty() || graph.edgeCount() == 0) {
      return undirected && hasOnlyOldEdges(graph);
    }
    return undirectedEdges(graph).cardinality() == graph.edgeCount();
  }

  /** The undirected edges, if the file had edges of both kinds and the graph still has. */
  public BitSet undirectedIfMixed(HostGraph graph) {
    return exceptions.isEmpty() || staysUndirected(graph) ? new BitSet(0) : undirectedEdges(graph);
  }

  /** For the writer of a format whose graphs are either directed or undirected. */
  public void warnOfMixedEdges(HostGraph graph, String remedy, Consumer<Diagnostic> warnings) {
    if (!undirectedIfMixed(graph).isEmpty()) {
      String message = "the graph has directed and undirected edges, but is written as directed; ";
      warnings.accept(Diagnostic.warning("", message + remedy));
    }
  }

  public BitSet undirectedEdges(HostGraph graph) {
    BitSet all = new BitSet();
    if (!undirected && exceptions.isEmpty()) {
      return all;
    }
    for (int edge = graph.edges().next(0);
        edge >= 0 && edge < edges;
        edge = graph.edges().next(edge + 1)) {
      all.set(edge, undirected != exceptions.get(edge));
    }
    return all;
  }

  /** What a writer of this format can use: another format's attributes mean nothing to it. */
  PreservedAttributes in(Format written) {
    if (written == format) {
      return this;
    }
    PreservedAttributes directions = new PreservedAttributes(written);
    // A default that every edge overrides does not make the graph a mixed one.
    boolean overridden = edges > 0 && exceptions.cardinality() == edges;
    directions.undirected = undirected != overridden;
    if (!overridden) {
      directions.exceptions.or(exceptions);
    }
    directions.edges = edges;
    return directions;
  }

  public void warnOfGroups(Consumer<Diagnostic> warnings) {
    if (grouped) {
      String message =
          "subgraphs are not written: their nodes and edges stay, but not the grouping";
      warnings.accept(Diagnostic.warning("", message));
    }
  }

  /** Hands these attributes to the reading of a graph that is complete, if there are any. */
  public void attach(HostGraph graph, ReadState state) {
    boolean ofItems =
        !exceptions.isEmpty() || !bareIds.isEmpty() || details != null || !keys.isEmpty();
    for (int sort = 0; sort < rests.length; sort++) {
      ofItems |= !rests[sort].isEmpty() || !spellings[sort].isEmpty();
    }
    boolean moved = !label(Sort.NODE).equals("label") || !label(Sort.EDGE).equals("label");
    if (ofItems || undirected || grouped || !parts.isEmpty() || moved) {
      edges = graph.edgeCount();
      if (graph.ids(Sort.EDGE).count() < edges) {
        // A graph hands out the numbers of deleted edges again, unless its ids cover them.
        graph.setIds(graph.ids(Sort.NODE), Ids.of(Sort.EDGE, edges, item -> null));
      }
      FileMetadata metadata = new FileMetadata(null);
      metadata.preserved = this;
      state.keep(graph, metadata);
    }
  }
}
