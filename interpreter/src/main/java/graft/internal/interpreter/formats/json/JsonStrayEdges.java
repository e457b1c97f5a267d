package graft.internal.interpreter.formats.json;

import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.frontend.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises edges that stand outside a graph's list of edges, so that none is lost in silence. */
final class JsonStrayEdges {
  /** The names under which files have edges or neighbours, in lower case and without "_". */
  private static final Pattern NAMES =
      Pattern.compile(
          ".*(edge|link|neighbou?r|connection|transition)s?(list|ids|to)?|adj|adjacen.*|matrix|arcs"
              + "|rel(ation(ship)?)?s|child(ren)?|(parent|successor|predecessor|target)(id)?s?|sources"
              + "|succ|pred|next|prev|to|from|in|out|incoming|outgoing|deps|depend.*|connect.*");

  /** Small numbers under these names are rarely nodes. */
  private static final Set<String> MEASURES =
      Set.of(
          ("pos position coord coords coordinates xy loc location size color colour rgb label"
                  + " shape range values features feature weights")
              .split(" ", -1));

  private final JsonEnds ends;

  JsonStrayEdges(JsonEnds ends) {
    this.ends = ends;
  }

  /** Whether the value has the shape of a list of edges, be it empty. */
  static boolean isEdgeList(JsonValue value) {
    if (value.members.isEmpty()) {
      return value.token.isStructStart();
    }
    JsonValue first = value.members.get(0);
    return first.isObject()
        ? !JsonList.ends(first).isEmpty() || JsonList.isElement(first)
        : value.isArray() && first.members.size() == 2;
  }

  static void warnOfNestedGraph(JsonValue field, JsonCursor json, ReadState state) {
    if (!field.members.isEmpty()
        && (field.name.equals("edges") || field.name.equals("links"))
        && isEdgeList(field)) {
      state.warn(json.source, field.offset, onlyKept(field));
    }
  }

  static String onlyKept(JsonValue field) {
    return Spelling.string(field.name)
        + " seems to hold edges, but is only kept as an attribute;"
        + " the graph's edges are those under its own \"edges\" or \"links\"";
  }

  /** Whether the value holds, at any depth, an object whose two ends are nodes. */
  boolean holdsEdges(JsonValue value) {
    for (JsonValue member : value.members) {
      List<JsonValue> pair = member.isObject() ? JsonList.ends(member) : List.of();
      if ((!pair.isEmpty() && mentions(pair.get(0), true) > 0 && mentions(pair.get(1), true) > 0)
          || holdsEdges(member)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a field of the graph relates nodes in any way, as adjacency lists or matrices do. */
  boolean mayHoldEdges(JsonValue field) {
    if (!field.members.isEmpty() && suggestsEdges(field.name)) {
      return true;
    }
    boolean numbers = !MEASURES.contains(field.name);
    for (JsonValue entry : field.members) {
      boolean named = !entry.members.isEmpty() && suggestsEdges(entry.name);
      if (named || (isNode(entry.name) ? 1 : 0) + mentions(entry, numbers) > 1) {
        return true;
      }
    }
    return holdsEdges(field);
  }

  /** The first attribute of a node that seems to list its neighbours. */
  @Nullable JsonValue adjacency(JsonList nodes) {
    for (JsonValue node = nodes.next(); node != null; node = nodes.next()) {
      for (JsonValue field : node.members) {
        if (!field.name.equals("id")
            && !field.name.equals("label")
            && (isAdjacency(field) || (nodes.keyed && isNode(field.name)))) {
          return field;
        }
      }
    }
    return null;
  }

  private boolean isAdjacency(JsonValue field) {
    if (!field.token.isStructStart()) {
      return suggestsEdges(field.name) && mentions(field, true) > 0;
    }
    boolean allNodes = field.isArray() && !field.members.isEmpty();
    for (JsonValue member : field.members) {
      boolean inList = field.isArray() && mentions(member, false) > 0;
      if (suggestsEdges(field.name)
          || inList
          || (field.isObject() && (isNode(member.name) || isAdjacency(member)))) {
        return true;
      }
      allNodes = allNodes && mentions(member, true) > 0;
    }
    return allNodes && !MEASURES.contains(field.name);
  }

  /** How many strings, field names and perhaps numbers in the value could stand for nodes. */
  private int mentions(JsonValue value, boolean numbers) {
    if (value.isString() || (numbers && value.token.isNumeric())) {
      return ends.isMention(value.text, value.isString(), !value.isString()) ? 1 : 0;
    }
    int count = 0;
    for (JsonValue member : value.members) {
      count += mentions(member, numbers) + (value.isObject() && isNode(member.name) ? 1 : 0);
    }
    return count;
  }

  private boolean isNode(String fieldName) {
    return !fieldName.isEmpty() && ends.isMention(fieldName, true, true);
  }

  private static boolean suggestsEdges(String name) {
    return NAMES.matcher(name.replace("_", "").toLowerCase(Locale.ROOT)).matches();
  }
}
