package graft.internal.interpreter.formats;

import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds the graphs in a JSON file. A graph is an object with "nodes", and "edges" or "links", in
 * any order. It may stand at the top, in an array, or under "graph", "graphs" or "results", as in
 * the output of {@code run} and {@code explore}.
 */
final class JsonReader {
  /** A field that is kept if its object turns out to be a graph. */
  private record Unused(String name, int offset, boolean afterNodes) {}

  private final JsonCursor json;
  private final Reading reading;

  private JsonReader(Source source, Reading reading) {
    this.json = new JsonCursor(source, 0);
    this.reading = reading;
  }

  static List<HostGraph> read(Source source, Reading reading) {
    JsonReader reader = new JsonReader(source, reading);
    List<HostGraph> graphs = new ArrayList<>();
    while (reader.json.next() != null) {
      if (reader.json.token() == JsonToken.START_ARRAY) {
        while (reader.json.next() != JsonToken.END_ARRAY) {
          graphs.addAll(reader.document());
        }
      } else {
        graphs.addAll(reader.document());
      }
    }
    if (graphs.isEmpty()) {
      String cause = source.isBlank() ? "the file is empty" : "the file holds no graph";
      throw new BadInput(Diagnostic.error(source.name(), cause));
    }
    return graphs;
  }

  private List<HostGraph> document() {
    int start = json.offset();
    List<HostGraph> graphs = json.token() == JsonToken.START_OBJECT ? object(true) : List.of();
    if (graphs.isEmpty()) {
      throw json.error(
          start, "expected a graph: an object with the arrays \"nodes\" and \"edges\"");
    }
    return graphs;
  }

  private List<HostGraph> object(boolean outermost) {
    int start = json.offset();
    JsonItems items = new JsonItems(reading);
    List<HostGraph> inner = new ArrayList<>();
    boolean hasNodes = false;
    boolean directed = true;
    int edges = -1;
    boolean edgesRead = false;
    String otherList = null;
    List<Unused> unused = new ArrayList<>();
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      // Under "graph", NetworkX keeps attributes, which may have any name.
      boolean counts = outermost || json.token().isStructStart();
      if (counts && field.equals("nodes")) {
        refuseIf(hasNodes, "\"nodes\" is given twice");
        items.nodes(json);
        hasNodes = true;
      } else if (counts && (field.equals("edges") || field.equals("links"))) {
        refuseIf(edges >= 0, "a second list of edges; a graph has \"edges\" or \"links\", once");
        refuseIf(json.token() != JsonToken.START_ARRAY, "expected an array of edges");
        edges = json.offset();
        items.kept.setPart(JsonWriter.LINKS, field.equals("links") ? field : "");
        edgesRead = hasNodes;
        if (hasNodes) {
          items.edges(json);
        }
      } else if (field.equals("directed")) {
        refuseIf(!json.token().isBoolean(), "\"directed\" must be true or false");
        directed = json.token() == JsonToken.VALUE_TRUE;
        items.kept.setPart(JsonWriter.DIRECTED, json.text());
      } else if (field.equals(JsonWriter.MULTIGRAPH) && json.token().isBoolean()) {
        items.kept.setPart(field, json.text());
      } else if (field.equals("hyperedges")) {
        throw json.error("hyperedges are not supported");
      } else if (outermost && !hasNodes && Set.of("graph", "graphs", "results").contains(field)) {
        unused.add(new Unused(field, json.offset(), false));
        wrapped(inner);
      } else {
        otherList = json.token() == JsonToken.START_ARRAY ? field : otherList;
        // A scalar called "nodes" or "edges" would not be read back.
        if (!Set.of("nodes", "edges", "links").contains(field)) {
          unused.add(new Unused(field, json.offset(), hasNodes || !outermost));
        }
      }
      json.skip();
    }
    if (!hasNodes) {
      return inner;
    }
    if (edges < 0 && otherList != null) {
      String fix = "\"; edges must be listed under \"edges\" or \"links\", if only as []";
      throw json.error(start, "this graph has no \"edges\", but an array \"" + otherList + fix);
    }
    if (edges >= 0 && !edgesRead) {
      JsonCursor again = new JsonCursor(json.source, edges);
      again.next();
      items.edges(again);
    }
    keep(unused, items.kept);
    return List.of(items.build(directed));
  }

  private void keep(List<Unused> fields, Kept kept) {
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    for (Unused field : fields) {
      String text = Words.string(field.name()) + ": " + json.copy(field.offset());
      if (field.afterNodes()) {
        after.append(", ").append(text);
      } else {
        before.append(text).append(", ");
      }
    }
    kept.setPart(JsonWriter.BEFORE, before.toString());
    kept.setPart(JsonWriter.AFTER, after.toString());
  }

  private void wrapped(List<HostGraph> graphs) {
    if (json.token() == JsonToken.START_OBJECT) {
      graphs.addAll(object(false));
    } else if (json.token() == JsonToken.START_ARRAY) {
      while (json.next() != JsonToken.END_ARRAY) {
        if (json.token() == JsonToken.START_OBJECT) {
          graphs.addAll(object(false));
        }
        json.skip();
      }
    }
  }

  private void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw json.error(message);
    }
  }
}
