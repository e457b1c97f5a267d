package graft.internal.interpreter.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the graphs in a JSON file: in each {@link JsonObject} at the top or in an array there, or
 * in an array of Cytoscape's elements.
 */
public final class JsonReader {
  private static final String GRAPH =
      "expected a graph: an object with the arrays \"nodes\" and \"edges\"";

  /** The end of a message about something that is no graph. */
  static final String EXPECTED = "; " + GRAPH;

  private JsonReader() {}

  public static List<HostGraph> read(Source source, ReadState state) {
    JsonCursor json = new JsonCursor(source, 0);
    List<HostGraph> graphs = new ArrayList<>();
    while (json.next() != null) {
      if (json.token() != JsonToken.START_ARRAY) {
        graphs.addAll(document(json, state));
      } else if (holdsElements(json.at(json.offset()))) {
        int offset = json.offset();
        json.skip();
        graphs.add(JsonObject.elements(json, offset, state).build(true));
      } else {
        while (json.next() != JsonToken.END_ARRAY) {
          graphs.addAll(document(json, state));
        }
      }
    }
    if (graphs.isEmpty()) {
      throw source.incomplete("the file holds no graph", "");
    }
    return graphs;
  }

  private static boolean holdsElements(JsonCursor array) {
    if (array.next() != JsonToken.START_OBJECT) {
      return false;
    }
    JsonValue first = JsonValue.sample(array, "");
    JsonValue data = first.get("data");
    JsonValue nodes = data == null ? null : data.get("nodes");
    return JsonList.isElement(first) && (nodes == null || !nodes.token.isStructStart());
  }

  private static List<HostGraph> document(JsonCursor json, ReadState state) {
    int start = json.offset();
    boolean isObject = json.token() == JsonToken.START_OBJECT;
    List<HostGraph> graphs = isObject ? new JsonObject(json, state, true).graphs(true) : List.of();
    if (graphs.isEmpty()) {
      throw json.error(start, GRAPH);
    }
    return graphs;
  }
}
