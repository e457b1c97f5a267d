package graft.internal.interpreter.formats;

import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the nodes and the edges of one JSON graph. Fields that mean nothing here are kept. */
final class JsonItems {
  private static final List<String> FIELDS = List.of("id", "source", "target", "mark", "root");

  final Kept kept;
  private final Reading reading;
  private final GraphBuilder builder = new GraphBuilder();
  private final HostGraph graph = builder.graph;

  /** The item that was read last. */
  private int start;

  private @Nullable String id;
  private @Nullable String source;
  private @Nullable String target;
  private long paint;
  private boolean bareId;
  private boolean unusualLabel;
  private final StringBuilder rest = new StringBuilder();

  JsonItems(Reading reading) {
    this.reading = reading;
    String label = reading.options.label();
    kept = new Kept(Format.JSON, FIELDS.contains(label) ? "label" : label);
  }

  /** An array, where nodes without ids go by position as in D3; or an object, keyed by id. */
  void nodes(JsonCursor json) {
    if (json.token() == JsonToken.START_OBJECT) {
      for (String key = json.nextField(); key != null; key = json.nextField()) {
        item(json, Sort.NODE);
        bareId = false;
        addNode(json, key);
      }
      return;
    }
    if (json.token() != JsonToken.START_ARRAY) {
      throw json.error("expected an array of nodes");
    }
    boolean byPosition = false;
    while (json.next() != JsonToken.END_ARRAY) {
      item(json, Sort.NODE);
      if (graph.nodeCount() == 0) {
        byPosition = id == null;
      } else if (byPosition != (id == null)) {
        throw json.error(start, "some nodes have an \"id\" and some have none");
      }
      bareId |= byPosition;
      addNode(json, id != null ? id : Integer.toString(graph.nodeCount()));
    }
  }

  void edges(JsonCursor json) {
    while (json.next() != JsonToken.END_ARRAY) {
      item(json, Sort.EDGE);
      int edge = graph.addEdge(end(json, "source", source), end(json, "target", target), paint);
      if (id != null && !builder.nameEdge(edge, id)) {
        throw json.error(start, "a second edge has the id " + Words.string(id));
      }
    }
  }

  HostGraph build(boolean directed) {
    kept.undirected = !directed && !reading.options.bothDirections();
    if (!directed && !kept.undirected) {
      int count = graph.edgeCount();
      builder.mirrorEdges();
      for (int edge = 0; edge < count; edge++) {
        kept.mirror(edge, count + edge, graph.edgePaint(edge));
      }
    }
    kept.attach(builder.build(), reading);
    return graph;
  }

  private void addNode(JsonCursor json, String name) {
    if (bareId) {
      kept.bareIds.set(graph.nodeCount());
    }
    if (builder.nodeNames.intern(name) != graph.addNode(paint)) {
      throw json.error(start, "a second node has the id " + Words.string(name));
    }
  }

  private int end(JsonCursor json, String field, @Nullable String name) {
    if (name == null) {
      throw json.error(start, "this edge has no \"" + field + "\"");
    }
    int node = builder.nodeNames.find(name);
    if (node < 0) {
      throw json.error(start, "the " + field + " " + Words.string(name) + " is the id of no node");
    }
    return node;
  }

  private void item(JsonCursor json, Sort sort) {
    if (json.token() != JsonToken.START_OBJECT) {
      throw json.error(
          sort == Sort.NODE
              ? "expected a node, such as {\"id\": \"a\"}"
              : "expected an edge, such as {\"source\": \"a\", \"target\": \"b\"}");
    }
    start = json.offset();
    id = null;
    source = null;
    target = null;
    paint = Paint.BLANK;
    int seen = 0;
    int item = sort == Sort.NODE ? graph.nodeCount() : graph.edgeCount();
    bareId = false;
    unusualLabel = false;
    rest.setLength(0);
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      boolean isLabel = field.equals(reading.options.label());
      int known = isLabel ? FIELDS.size() : FIELDS.indexOf(field);
      if (known >= 0 && (seen & (1 << known)) != 0) {
        throw json.error("\"" + field + "\" is given twice");
      }
      seen |= known >= 0 ? 1 << known : 0;
      if (isLabel) {
        reading.sawLabel();
        int from = json.offset();
        paint |= label(json);
        if (unusualLabel) {
          kept.setSpelling(sort, item, paint, json.copy(from));
        }
      } else if ((known < 0 && !field.equals(kept.label))
          || (sort == Sort.NODE && (field.equals("source") || field.equals("target")))) {
        rest.append(", ").append(Words.string(field)).append(": ").append(json.copy(json.offset()));
      }
      switch (field) {
        case "id" -> {
          bareId = json.token() != JsonToken.VALUE_STRING;
          id = name(json);
        }
        case "source" -> source = sort == Sort.EDGE ? name(json) : null;
        case "target" -> target = sort == Sort.EDGE ? name(json) : null;
        case "mark" -> paint |= isLabel ? 0 : mark(json);
        case "root" -> paint |= isLabel ? 0 : root(json, sort);
        default -> {}
      }
      json.skip();
    }
    if (!rest.isEmpty()) {
      kept.setRest(sort, item, rest.toString());
    }
  }

  /** NetworkX writes a tuple as an array; its id is that array's compact text. */
  private static @Nullable String name(JsonCursor json) {
    if (json.token() == JsonToken.START_ARRAY) {
      List<String> parts = new ArrayList<>();
      while (json.next() != JsonToken.END_ARRAY) {
        boolean quoted = json.token() == JsonToken.VALUE_STRING;
        parts.add(quoted ? Words.string(json.text()) : String.valueOf(name(json)));
      }
      return "[" + String.join(",", parts) + "]";
    }
    if (!json.token().isScalarValue()) {
      throw json.error("an id must be a string or a number");
    }
    return json.token() == JsonToken.VALUE_NULL ? null : json.text();
  }

  private long label(JsonCursor json) {
    List<Atom> atoms = new ArrayList<>(1);
    if (json.token() == JsonToken.START_ARRAY) {
      while (json.next() != JsonToken.END_ARRAY) {
        atoms.add(atom(json));
      }
    } else if (json.token() != JsonToken.VALUE_NULL) {
      atoms.add(atom(json));
    }
    return Paint.of(new Label(atoms));
  }

  private Atom atom(JsonCursor json) {
    JsonToken token = json.token();
    if (!token.isScalarValue() || token == JsonToken.VALUE_NULL) {
      throw json.error("a label must be a string, an integer, or an array of those");
    }
    String text = json.text();
    if (token != JsonToken.VALUE_STRING) {
      Long integer = GraphBuilder.integer(text);
      if (integer != null) {
        return new Atom.Int(integer);
      }
      unusualLabel = true;
      String message = "labels that are neither strings nor 64-bit integers are read as strings";
      reading.warn(json.source, json.offset(), message);
    }
    return new Atom.Text(text);
  }

  private static long mark(JsonCursor json) {
    Mark mark = json.token() == JsonToken.VALUE_NULL ? Mark.UNMARKED : Mark.named(json.text());
    if (mark == null) {
      throw json.error("\"mark\" must be \"red\", \"green\", \"blue\", \"grey\" or \"dashed\"");
    }
    return Paint.of(Label.BLANK, mark, false);
  }

  private static long root(JsonCursor json, Sort sort) {
    boolean root = json.token() == JsonToken.VALUE_TRUE;
    if (!json.token().isBoolean() && json.token() != JsonToken.VALUE_NULL) {
      throw json.error("\"root\" must be true or false");
    }
    if (root && sort == Sort.EDGE) {
      throw json.error("only a node can be a root");
    }
    return root ? Paint.ROOT_BIT : 0;
  }
}
