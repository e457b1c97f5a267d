package graft.internal.interpreter.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphBuilder;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.BitSet;
import java.util.Objects;

/** Reads the nodes and the edges of one JSON graph. Fields that mean nothing here are kept. */
final class JsonItems {
  private static final int ID = 1;
  private static final int SOURCE = 2;
  private static final int TARGET = 4;

  final PreservedAttributes preserved = new PreservedAttributes(Format.JSON);
  final JsonList nodes;
  final JsonEnds ends;
  private final JsonCursor json;
  private final ReadState state;
  private final GraphBuilder builder = new GraphBuilder();
  final HostGraph graph = builder.graph;
  private final StringBuilder rest = new StringBuilder();

  /** The edges that say so of themselves. */
  private final BitSet directed = new BitSet(0);

  private final BitSet undirected = new BitSet(0);

  /** Reads the nodes. */
  JsonItems(JsonList nodes, ReadState state) {
    this.nodes = nodes;
    this.state = state;
    json = nodes.json;
    ends = new JsonEnds(nodes, state);
    JsonLabels labels = new JsonLabels(json, state, Sort.NODE, preserved);
    for (JsonValue node = nodes.next(); node != null; node = nodes.next()) {
      ends.add(node);
      graph.addNode(item(node, nodes, Sort.NODE, labels));
    }
  }

  void edges(JsonList edges) {
    JsonLabels labels = new JsonLabels(json, state, Sort.EDGE, preserved);
    for (JsonValue edge = edges.next(); edge != null; edge = edges.next()) {
      long packed = item(edge, edges, Sort.EDGE, labels);
      int source = ends.node(Objects.requireNonNull(edge.get("source")), edges, edge.offset);
      int target = ends.node(Objects.requireNonNull(edge.get("target")), edges, edge.offset);
      int number = graph.addEdge(source, target, packed);
      JsonValue given = edge.get("id");
      String id = given != null ? JsonIds.text(json, given) : edges.keyed ? edge.name : null;
      if (id != null && !builder.nameEdge(number, id)) {
        throw json.error(edge.offset, "a second edge has the id " + Spelling.string(id));
      }
      JsonValue key = edges.dialect == JsonList.Dialect.GRAPHOLOGY ? edge.get("key") : null;
      if (id == null && key != null && !key.token.isStructStart()) {
        builder.nameEdge(number, JsonIds.text(json, key));
      }
      if (directed.get(number) && undirected.get(number)) {
        throw json.error(edge.offset, "this edge is said to be both directed and undirected");
      }
    }
  }

  HostGraph build(boolean directedByDefault) {
    if (!directedByDefault) {
      undirected.set(0, graph.edgeCount());
      undirected.andNot(directed);
    }
    preserved.setDirections(graph, undirected, directedByDefault, state.options);
    JsonIds ids = ends.ids();
    preserved.bareIds.or(ids.bare);
    preserved.attach(builder.build(ids.names::name), state);
    return graph;
  }

  /** Keeps the item's other attributes, and gives its packed label. */
  private long item(JsonValue item, JsonList list, Sort sort, JsonLabels labels) {
    int number = sort == Sort.NODE ? graph.nodeCount() : graph.edgeCount();
    long packed = labels.packed(item, number);
    int seen = 0;
    rest.setLength(0);
    for (int i = 0; i < item.members.size(); i++) {
      JsonValue field = item.members.get(i);
      int bit = bit(field.name);
      if ((seen & bit) != 0) {
        throw json.error(field.offset, Spelling.string(field.name) + " is given twice");
      }
      seen |= bit;
      boolean isRead =
          bit == SOURCE || bit == TARGET
              ? sort == Sort.EDGE
              : bit == ID ? sort == Sort.EDGE || !list.keyed : labels.isTakenWhole(field);
      if (!isRead) {
        packed |= other(item, field, sort, labels);
      }
    }
    if (!rest.isEmpty()) {
      preserved.setRest(sort, number, rest.toString());
    }
    return packed;
  }

  /** A bit for each field that an item may have only once. */
  private static int bit(String name) {
    return switch (name) {
      case "id" -> ID;
      case "source" -> SOURCE;
      case "target" -> TARGET;
      case "mark" -> TARGET << 1;
      case "root" -> TARGET << 2;
      default -> 0;
    };
  }

  /** Takes a field that is no id, end or label, and gives what it adds to the packed label. */
  private long other(JsonValue item, JsonValue field, Sort sort, JsonLabels labels) {
    String name = field.name;
    boolean isFlag = name.equals("mark") || name.equals("root");
    if (isFlag && !labels.names.contains(name)) {
      return name.equals("mark") ? mark(field) : root(field, sort);
    }
    if (name.equals("id") && field.text.equals(item.name)) {
      // A node in a keyed list repeats its key.
      return 0;
    }
    if (isFlag || name.equals("id") || name.equals(labels.target)) {
      item.displace(name);
      keep(field);
    } else if (sort == Sort.EDGE && name.equals("key") && item.field(name) == field) {
      String key = field.isString() ? Spelling.string(field.text) : json.copy(field.offset);
      preserved.keys.set(graph.edgeCount(), key);
    } else if (sort == Sort.NODE || !saysUndirected(field)) {
      JsonStrayEdges.warnOfNestedGraph(field, json, state);
      keep(field);
    }
    return 0;
  }

  /** Notes an edge's own direction. The writer says anew that an edge has none. */
  private boolean saysUndirected(JsonValue field) {
    boolean isTrue = field.token == JsonToken.VALUE_TRUE;
    if (field.name.equals("directed") && isTrue) {
      directed.set(graph.edgeCount());
    } else if (field.token.isBoolean() && field.name.equals(isTrue ? "undirected" : "directed")) {
      undirected.set(graph.edgeCount());
      return true;
    }
    return false;
  }

  private void keep(JsonValue field) {
    String name = Spelling.string(json.source.wellFormed(field.name, field.offset));
    rest.append(", ").append(name).append(": ").append(json.copy(field.offset));
  }

  private long mark(JsonValue value) {
    Mark mark = value.isNull() ? Mark.UNMARKED : Mark.named(value.text);
    if (mark == null) {
      String message = "\"mark\" must be \"red\", \"green\", \"blue\", \"grey\" or \"dashed\"";
      throw json.error(value.offset, message);
    }
    return PackedLabel.of(Label.BLANK, mark, false);
  }

  private long root(JsonValue value, Sort sort) {
    boolean root = value.token == JsonToken.VALUE_TRUE;
    if (!value.token.isBoolean() && !value.isNull()) {
      throw json.error(value.offset, "\"root\" must be true or false");
    }
    if (root && sort == Sort.EDGE) {
      throw json.error(value.offset, "only a node can be a root");
    }
    return root ? PackedLabel.ROOT_BIT : 0;
  }
}
