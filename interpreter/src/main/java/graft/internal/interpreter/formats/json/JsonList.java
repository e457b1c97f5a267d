package graft.internal.interpreter.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A list of nodes or of edges: an array, or an object keyed by id. Whatever the dialect, it gives
 * each item as one flat object, and an edge's ends as "source" and "target".
 */
final class JsonList {
  /** Where an item has its attributes. */
  enum Dialect {
    /** To be told by the first node. */
    UNKNOWN,
    NODE_LINK,
    /** Under "attributes", beside a "key". Gephi writes this too. */
    GRAPHOLOGY,
    /** Under "data". */
    CYTOSCAPE,
    /** The same, with nodes and edges in one array. */
    ELEMENTS
  }

  /** The names of a source and of its target, in lower case and without "_" and "-". */
  private static final List<String> ENDS =
      List.of(
          ("source target from to start end src dst src dest src tgt startnode endnode outv inv"
                  + " sourceid targetid fromid toid fromnode tonode sourcenode targetnode")
              .split(" ", -1));

  private static final Set<String> BESIDE_DATA =
      Set.of(
          ("data group position renderedPosition classes selected selectable locked grabbable"
                  + " grabbed pannable removed style css scratch")
              .split(" ", -1));

  final JsonCursor json;
  final boolean keyed;
  Dialect dialect;
  private final Sort sort;
  private final int offset;
  private final JsonValue current = new JsonValue();

  /** The list that opens at the cursor. */
  JsonList(JsonCursor json, Sort sort, Dialect dialect) {
    if (!json.token().isStructStart()) {
      throw json.error("expected an array of " + (sort == Sort.NODE ? "nodes" : "edges"));
    }
    this.json = json;
    this.sort = sort;
    this.dialect = dialect;
    offset = json.offset();
    keyed = json.token() == JsonToken.START_OBJECT;
  }

  /** The same list from its start. */
  JsonList again() {
    return new JsonList(json.at(offset), sort, dialect);
  }

  boolean isCytoscape() {
    return dialect == Dialect.CYTOSCAPE || dialect == Dialect.ELEMENTS;
  }

  /** The next item, with its key as its name, until the next call; null at the end. */
  @Nullable JsonValue next() {
    while (true) {
      String key = keyed ? json.nextField() : json.next() == JsonToken.END_ARRAY ? null : "";
      if (key == null) {
        return null;
      }
      current.read(json, key, Integer.MAX_VALUE);
      JsonValue item = asObject(current);
      if (dialect == Dialect.UNKNOWN) {
        dialect = keyed ? Dialect.NODE_LINK : dialectOf(item);
      }
      if (dialect != Dialect.ELEMENTS || sortOf(item) == sort) {
        return flat(item);
      }
    }
  }

  /** Whether this looks like one of Cytoscape's nodes or edges. */
  static boolean isElement(JsonValue item) {
    for (JsonValue field : item.members) {
      if (!BESIDE_DATA.contains(field.name)) {
        return false;
      }
    }
    JsonValue data = item.get("data");
    return data != null && (data.has("id") || data.has("source"));
  }

  /** Each pair of fields that may be a source and its target, one after the other. */
  static List<JsonValue> ends(JsonValue item) {
    JsonValue[] found = new JsonValue[ENDS.size()];
    for (JsonValue field : item.members) {
      String name = field.name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
      for (int i = 0; i < found.length; i++) {
        found[i] = name.equals(ENDS.get(i)) && !field.isNull() ? field : found[i];
      }
    }
    List<JsonValue> ends = new ArrayList<>();
    for (int i = 0; i < found.length; i += 2) {
      if (found[i] != null && found[i + 1] != null) {
        ends.add(found[i]);
        ends.add(found[i + 1]);
      }
    }
    return ends;
  }

  private static Dialect dialectOf(JsonValue node) {
    if (node.has("id")) {
      return Dialect.NODE_LINK;
    }
    return node.has("key")
        ? Dialect.GRAPHOLOGY
        : isElement(node) ? Dialect.CYTOSCAPE : Dialect.NODE_LINK;
  }

  private Sort sortOf(JsonValue element) {
    JsonValue data = element.get("data");
    if (data == null || !data.isObject()) {
      throw json.error(element.offset, "expected an element, such as {\"data\": {\"id\": \"a\"}}");
    }
    JsonValue group = element.get("group");
    boolean edge =
        group != null && isGroup(group)
            ? group.text.equals("edges")
            : data.has("source") || data.has("target") || !ends(data).isEmpty();
    return edge ? Sort.EDGE : Sort.NODE;
  }

  private static boolean isGroup(JsonValue field) {
    return field.name.equals("group") && (field.text.equals("nodes") || field.text.equals("edges"));
  }

  /** In an array, a node may be its bare id, and an edge the pair of its ends. */
  private JsonValue asObject(JsonValue item) {
    if (item.isObject()) {
      return item;
    }
    JsonValue object = new JsonValue();
    object.offset = item.offset;
    List<JsonValue> fields = object.members;
    fields.addAll(item.members);
    if (!keyed && sort == Sort.NODE && (item.isString() || item.token.isNumeric())) {
      item.name = "id";
      fields.add(item);
    } else if (!keyed && sort == Sort.EDGE && fields.size() == 2) {
      fields.get(0).name = "source";
      fields.get(1).name = "target";
    } else {
      String node = "a node, such as {\"id\": \"a\"}";
      String edge = "an edge, such as {\"source\": \"a\", \"target\": \"b\"}";
      throw json.error(item.offset, "expected " + (sort == Sort.NODE ? node : edge));
    }
    return object;
  }

  private JsonValue flat(JsonValue item) {
    if (isCytoscape()) {
      item.members.removeIf(JsonList::isGroup);
      lift(item, "data", true);
    } else if (dialect == Dialect.GRAPHOLOGY) {
      lift(item, "attributes", false);
    }
    if (sort == Sort.EDGE && !(item.has("source") && item.has("target"))) {
      renameEnds(item);
    }
    return item;
  }

  /** Puts the fields of an inner object among the item's own. */
  private static void lift(JsonValue item, String name, boolean innerWins) {
    JsonValue inner = item.get(name);
    if (inner == null || !inner.isObject()) {
      return;
    }
    item.members.remove(inner);
    Map<String, JsonValue> winners = new HashMap<>();
    for (JsonValue field : innerWins ? inner.members : item.members) {
      winners.put(field.name, field);
    }
    List<JsonValue> losers = innerWins ? item.members : inner.members;
    losers.removeIf(field -> field.repeats(winners.get(field.name)));
    for (JsonValue field : losers) {
      if (winners.containsKey(field.name) || (!innerWins && field.name.equals("id"))) {
        field.name = JsonValue.DISPLACED + field.name;
      }
    }
    item.members.addAll(innerWins ? 0 : item.members.size(), inner.members);
  }

  private void renameEnds(JsonValue edge) {
    List<JsonValue> ends = ends(edge);
    if (ends.isEmpty()) {
      String field = edge.has("source") ? "target" : "source";
      throw json.error(edge.offset, "this edge has no \"" + field + "\"");
    }
    if (ends.size() > 2) {
      throw json.error(
          edge.offset,
          String.format(
              "the ends of this edge may be %s and %s, or %s and %s;"
                  + " call the right ones \"source\" and \"target\"",
              ends.stream().map(end -> Spelling.string(end.name)).toArray()));
    }
    edge.displace("source");
    edge.displace("target");
    ends.get(0).name = "source";
    ends.get(1).name = "target";
  }
}
