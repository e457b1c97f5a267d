package graft.internal.interpreter.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.formats.json.JsonList.Dialect;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An object that is a graph, or holds some. "nodes" and then "edges" or "links" are read as they
 * come. What the other fields mean depends on which there are, and is settled at the object's end.
 */
final class JsonObject {
  private static final Set<String> WRAPPERS = Set.of("graph", "graphs", "results");
  private static final Set<String> NODE_LISTS = Set.of("vertices", "Nodes", "nodeDataArray");
  private static final Set<String> EDGE_LISTS =
      Set.of(
          "relationships relations rels connections arcs Edges Links linkDataArray".split(" ", -1));

  /** A field that is kept unless it turns out to hold the graph. */
  private record Other(String name, int offset, JsonToken token, boolean afterNodes) {}

  private final JsonCursor json;
  private final ReadState state;
  private final boolean outermost;
  private final List<Other> others = new ArrayList<>();
  private final List<JsonObject> inner = new ArrayList<>();

  /** The fields of the object that wraps this one. */
  private List<Other> around = List.of();

  private @Nullable JsonItems items;
  private @Nullable Other edges;
  private @Nullable Boolean directed;
  private boolean edgesRead;
  private boolean simple;

  /** Reads the object that opens at the cursor. */
  JsonObject(JsonCursor json, ReadState state, boolean outermost) {
    this.json = json;
    this.state = state;
    this.outermost = outermost;
    fields(json, Dialect.UNKNOWN);
  }

  /** The graph of Cytoscape's array of nodes and edges at this offset. */
  static JsonItems elements(JsonCursor json, int offset, ReadState state) {
    JsonList nodes = new JsonList(json.at(offset), Sort.NODE, Dialect.ELEMENTS);
    JsonItems items = new JsonItems(nodes, state);
    items.edges(new JsonList(json.at(offset), Sort.EDGE, Dialect.ELEMENTS));
    return items;
  }

  /** This graph, or those inside; none if there are no nodes. */
  List<HostGraph> graphs(boolean directedByDefault) {
    boolean isDirected = directed != null ? directed : directedByDefault && !isTypedUndirected();
    if (items == null) {
      findNodes();
    }
    if (items != null) {
      return List.of(graph(items, isDirected));
    }
    List<HostGraph> graphs = new ArrayList<>();
    for (JsonObject object : inner) {
      graphs.addAll(object.graphsInside(this, isDirected));
    }
    for (Other field : others) {
      boolean isData = field.name().equals("data") && field.token() == JsonToken.START_OBJECT;
      if (outermost && isData && graphs.isEmpty()) {
        graphs.addAll(
            new JsonObject(json.at(field.offset()), state, false).graphsInside(this, isDirected));
      } else if (field.name().equals("children") && inner.isEmpty()) {
        throw json.error(
            field.offset(), "a tree of \"children\" is not read" + JsonReader.EXPECTED);
      } else if (edges == null && isEdgeList(field)) {
        edges = field;
      }
    }
    if (edges != null && !sample(edges).members.isEmpty()) {
      String name = Spelling.string(edges.name());
      throw json.error(edges.offset(), name + " has no \"nodes\" beside it" + JsonReader.EXPECTED);
    }
    return graphs;
  }

  private List<HostGraph> graphsInside(JsonObject wrapper, boolean directedByDefault) {
    around = wrapper.others;
    return graphs(directedByDefault);
  }

  private void fields(JsonCursor at, Dialect dialect) {
    for (String name = at.nextField(); name != null; name = at.nextField()) {
      Other field = new Other(name, at.offset(), at.token(), items != null || !outermost);
      boolean isEdges = name.equals("edges") || name.equals("links");
      if ((isEdges || name.equals("nodes")) && !outermost && !at.token().isStructStart()) {
        // Under "graph", NetworkX keeps attributes, which may have any name.
        continue;
      } else if (name.equals("nodes")) {
        refuseIf(items != null, field, "\"nodes\" is given twice");
        items = new JsonItems(new JsonList(at, Sort.NODE, dialect), state);
      } else if (isEdges) {
        String second = "a second list of edges; a graph has \"edges\" or \"links\", once";
        refuseIf(edges != null, field, second);
        refuseIf(!at.token().isStructStart(), field, "expected an array of edges");
        edges = field;
        edgesRead = items != null;
        if (items != null) {
          items.edges(new JsonList(at, Sort.EDGE, edgeDialect(items)));
        }
      } else if (name.equals("directed")) {
        refuseIf(!at.token().isBoolean(), field, "\"directed\" must be true or false");
        directed = at.token() == JsonToken.VALUE_TRUE;
      } else if (name.equals("multigraph")) {
        simple = at.token() == JsonToken.VALUE_FALSE;
      } else {
        refuseIf(name.equals("hyperedges"), field, "hyperedges are not supported");
        others.add(field);
        if (outermost && items == null && WRAPPERS.contains(name)) {
          wrapped(at);
        }
      }
      at.skip();
    }
  }

  private void wrapped(JsonCursor at) {
    if (at.token() == JsonToken.START_OBJECT) {
      inner.add(new JsonObject(at, state, false));
    } else if (at.token() == JsonToken.START_ARRAY) {
      while (at.next() != JsonToken.END_ARRAY) {
        if (at.token() == JsonToken.START_OBJECT) {
          inner.add(new JsonObject(at, state, false));
        }
        at.skip();
      }
    }
  }

  /** Looks for the nodes under their other names. */
  private void findNodes() {
    for (JsonObject object : inner) {
      if (object.items != null) {
        return;
      }
    }
    for (Other field : List.copyOf(others)) {
      boolean isElements = field.name().equals("elements");
      if (!field.token().isStructStart() || !(isElements || NODE_LISTS.contains(field.name()))) {
        continue;
      }
      refuseIf(items != null, field, "a second list of nodes");
      others.remove(field);
      if (!isElements) {
        JsonList nodes = new JsonList(json.at(field.offset()), Sort.NODE, Dialect.UNKNOWN);
        items = new JsonItems(nodes, state);
      } else if (field.token() == JsonToken.START_OBJECT) {
        fields(json.at(field.offset()), Dialect.CYTOSCAPE);
      } else {
        refuseIf(edges != null, field, "\"elements\" is a second list of edges");
        items = elements(json, field.offset(), state);
        edges = field;
        edgesRead = true;
      }
    }
  }

  private HostGraph graph(JsonItems found, boolean isDirected) {
    for (Other field : List.copyOf(others)) {
      if (edges == null && isEdgeList(field)) {
        others.remove(field);
        edges = field;
      }
    }
    if (edges != null && !edgesRead) {
      found.edges(new JsonList(json.at(edges.offset()), Sort.EDGE, edgeDialect(found)));
    }
    accountForOthers(found);
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    for (Other field : others) {
      String text = Spelling.string(field.name()) + ": " + json.copy(field.offset());
      if (field.afterNodes()) {
        after.append(", ").append(text);
      } else {
        before.append(text).append(", ");
      }
    }
    found.preserved.setPart(JsonWriter.BEFORE, before.toString());
    found.preserved.setPart(JsonWriter.AFTER, after.toString());
    found.preserved.setPart(JsonWriter.SIMPLE, simple ? "true" : "");
    boolean links = edges != null && edges.name().equals("links");
    found.preserved.setPart(JsonWriter.LINKS, links ? "true" : "");
    return found.build(isDirected);
  }

  /** Edges in any other place are an error, or earn a warning if the graph has its list. */
  private void accountForOthers(JsonItems found) {
    boolean none = found.graph.edgeCount() == 0;
    for (Other field : others) {
      if (!field.token().isStructStart()) {
        continue;
      }
      JsonStrayEdges strays = new JsonStrayEdges(found.ends);
      JsonValue value = sample(field);
      String name = Spelling.string(field.name());
      if (isEdgeList(field) && !value.members.isEmpty()) {
        boolean pairs = value.members.get(0).isArray() && strays.mayHoldEdges(value);
        String fix = " is a second list of edges; join the two, or rename it to keep it aside";
        refuseIf(pairs || strays.holdsEdges(value), field, name + fix);
      }
      if (none ? strays.mayHoldEdges(value) : strays.holdsEdges(value)) {
        stray(value);
      }
    }
    if (none && !found.nodes.isCytoscape()) {
      accountForNoEdges(found);
    }
  }

  private void accountForNoEdges(JsonItems found) {
    JsonStrayEdges strays = new JsonStrayEdges(found.ends);
    JsonValue adjacency = strays.adjacency(found.nodes.again());
    if (adjacency != null) {
      stray(adjacency);
    }
    if (edges != null) {
      return;
    }
    for (Other field : others) {
      if (field.token() == JsonToken.START_ARRAY) {
        stray(sample(field));
      }
    }
    for (Other field : around) {
      boolean wraps = WRAPPERS.contains(field.name()) || field.name().equals("data");
      if (!wraps && field.token().isStructStart() && strays.mayHoldEdges(sample(field))) {
        stray(sample(field));
      }
    }
  }

  private void stray(JsonValue field) {
    if (edges == null) {
      String cause =
          "this graph has no \"edges\", but " + Spelling.string(field.name) + " may hold some";
      String fix = "; list them under \"edges\", each with a \"source\" and a \"target\"";
      throw json.error(field.offset, cause + fix + ", or add \"edges\": [] if there are none");
    }
    state.warn(json.source, field.offset, JsonStrayEdges.onlyKept(field));
  }

  private boolean isEdgeList(Other field) {
    return EDGE_LISTS.contains(field.name())
        && field.token().isStructStart()
        && JsonStrayEdges.isEdgeList(sample(field));
  }

  /** Whether graphology's "options" say so. */
  private boolean isTypedUndirected() {
    for (Other field : others) {
      if (field.name().equals("options") && field.token() == JsonToken.START_OBJECT) {
        JsonValue type = sample(field).get("type");
        return type != null && type.text.equals("undirected");
      }
    }
    return false;
  }

  private static Dialect edgeDialect(JsonItems found) {
    return found.nodes.dialect == Dialect.UNKNOWN ? Dialect.NODE_LINK : found.nodes.dialect;
  }

  private JsonValue sample(Other field) {
    return JsonValue.sample(json.at(field.offset()), field.name());
  }

  private void refuseIf(boolean wrong, Other field, String message) {
    if (wrong) {
      throw json.error(field.offset(), message);
    }
  }
}
