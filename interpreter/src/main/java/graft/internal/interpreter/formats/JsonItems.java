package graft.internal.interpreter.formats;

import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.graph.Sort;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Reads the nodes and the edges of one JSON graph. Fields that mean nothing here are kept. */
final class JsonItems {
  private static final List<String> FIELDS = List.of("id", "mark", "root", "source", "target");

  final Kept kept = new Kept(Format.JSON, "label");
  final JsonList nodes;
  final JsonEnds ends;
  private final JsonCursor json;
  private final Reading reading;
  private final GraphBuilder builder = new GraphBuilder();
  private final HostGraph graph = builder.graph;
  private final StringBuilder rest = new StringBuilder();

  /** The edges that say so of themselves. */
  private final BitSet directed = new BitSet(0);

  private final BitSet undirected = new BitSet(0);

  /** Reads the nodes. */
  JsonItems(JsonList nodes, Reading reading) {
    this.nodes = nodes;
    this.reading = reading;
    json = nodes.json;
    ends = new JsonEnds(nodes, reading);
    JsonLabels labels = new JsonLabels(json, reading, Sort.NODE, kept);
    for (JsonValue node = nodes.next(); node != null; node = nodes.next()) {
      ends.add(node);
      graph.addNode(item(node, nodes, Sort.NODE, labels));
    }
  }

  void edges(JsonList edges) {
    JsonLabels labels = new JsonLabels(json, reading, Sort.EDGE, kept);
    for (JsonValue edge = edges.next(); edge != null; edge = edges.next()) {
      long paint = item(edge, edges, Sort.EDGE, labels);
      int source = ends.node(Objects.requireNonNull(edge.get("source")), edges, edge.offset);
      int target = ends.node(Objects.requireNonNull(edge.get("target")), edges, edge.offset);
      int number = graph.addEdge(source, target, paint);
      JsonValue given = edge.get("id");
      String id = given != null ? JsonIds.text(json, given) : edges.keyed ? edge.name : null;
      if (id != null && !builder.nameEdge(number, id)) {
        throw json.error(edge.offset, "a second edge has the id " + Words.string(id));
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

  int edgeCount() {
    return graph.edgeCount();
  }

  HostGraph build(boolean directedByDefault) {
    int count = graph.edgeCount();
    if (!directedByDefault) {
      undirected.set(0, count);
      undirected.andNot(directed);
    }
    if (reading.options.bothDirections()) {
      graph.reserve(0, count + undirected.cardinality());
      for (int edge = undirected.nextSetBit(0); edge >= 0; edge = undirected.nextSetBit(edge + 1)) {
        long paint = graph.edgePaint(edge);
        kept.mirror(edge, graph.addEdge(graph.target(edge), graph.source(edge), paint), paint);
      }
    } else {
      kept.undirected = !directedByDefault;
      kept.exceptions.or(directedByDefault ? undirected : directed);
    }
    JsonIds ids = ends.ids();
    kept.bareIds.or(ids.bare);
    kept.attach(builder.build(ids.names::name), reading);
    return graph;
  }

  /** Keeps the item's other attributes, and gives its paint. */
  private long item(JsonValue item, JsonList list, Sort sort, JsonLabels labels) {
    int number = sort == Sort.NODE ? graph.nodeCount() : graph.edgeCount();
    long paint = labels.paint(item, number);
    boolean hasKey = false;
    rest.setLength(0);
    for (int i = 0; i < item.members.size(); i++) {
      JsonValue field = item.members.get(i);
      String name = field.name;
      boolean isLabel = labels.names.contains(name);
      if ((isLabel || FIELDS.contains(name)) && item.field(name) != field) {
        throw json.error(field.offset, Words.string(name) + " is given twice");
      }
      if (name.equals(labels.target) && !labels.overwrites(field)) {
        continue;
      }
      if (isDisplaced(item, field, list.keyed && sort == Sort.NODE, labels)) {
        item.displace(name);
        keep(field);
      } else if (name.equals("mark")) {
        paint |= mark(field);
      } else if (name.equals("root")) {
        paint |= root(field, sort);
      } else if (name.equals("id") || (sort == Sort.EDGE && isStructural(field, number))) {
        continue;
      } else if (sort == Sort.EDGE && name.equals("key") && !hasKey) {
        hasKey = true;
        kept.setPart(JsonWriter.KEYS, name);
        rest.append(JsonKeys.kept(json, field));
      } else {
        JsonStrayEdges.warnOfNestedGraph(field, json, reading);
        keep(field);
      }
    }
    if (!rest.isEmpty()) {
      kept.setRest(sort, number, rest.toString());
    }
    return paint;
  }

  /** Whether the writer needs this field's name for something else. */
  private static boolean isDisplaced(
      JsonValue item, JsonValue field, boolean keyIsId, JsonLabels labels) {
    return switch (field.name) {
      case "label" -> labels.target.equals("label");
      case "mark", "root" -> labels.names.contains(field.name);
      case "id" -> keyIsId && !field.text.equals(item.name);
      default -> false;
    };
  }

  /** Notes an edge's own direction. True for the fields that the writer makes anew. */
  private boolean isStructural(JsonValue field, int edge) {
    boolean saysDirected = field.name.equals("directed");
    if (field.token.isBoolean() && (saysDirected || field.name.equals("undirected"))) {
      boolean isTrue = field.token == JsonToken.VALUE_TRUE;
      if (saysDirected && isTrue) {
        directed.set(edge);
      } else if (saysDirected != isTrue) {
        undirected.set(edge);
        return true;
      }
    }
    return field.name.equals("source") || field.name.equals("target");
  }

  private void keep(JsonValue field) {
    String name = Words.string(json.checked(field.name, field.offset));
    rest.append(", ").append(name).append(": ").append(json.copy(field.offset));
  }

  private long mark(JsonValue value) {
    Mark mark = value.isNull() ? Mark.UNMARKED : Mark.named(value.text);
    if (mark == null) {
      String message = "\"mark\" must be \"red\", \"green\", \"blue\", \"grey\" or \"dashed\"";
      throw json.error(value.offset, message);
    }
    return Paint.of(Label.BLANK, mark, false);
  }

  private long root(JsonValue value, Sort sort) {
    boolean root = value.token == JsonToken.VALUE_TRUE;
    if (!value.token.isBoolean() && !value.isNull()) {
      throw json.error(value.offset, "\"root\" must be true or false");
    }
    if (root && sort == Sort.EDGE) {
      throw json.error(value.offset, "only a node can be a root");
    }
    return root ? Paint.ROOT_BIT : 0;
  }
}
