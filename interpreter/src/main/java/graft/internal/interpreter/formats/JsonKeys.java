package graft.internal.interpreter.formats;

import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.BitSet;

/**
 * Gives parallel edges different values of "key". NetworkX merges those that share one, and numbers
 * an edge that has none by itself, which a later edge's key may repeat.
 */
final class JsonKeys {
  /** Stands on both sides of the key in an edge's kept attributes. No JSON holds it. */
  private static final String AROUND = "\0";

  private final HostGraph graph;
  private final Kept kept;
  private final EdgeKeys taken;
  private final BitSet needKeys = new BitSet();

  /** For the first of some parallel edges, the next number to try. */
  private final int[] numbers;

  JsonKeys(HostGraph graph, Kept kept, boolean directed) {
    this.graph = graph;
    this.kept = kept;
    taken = new EdgeKeys(directed);
    numbers = new int[graph.edgeLimit()];
    BitSet parallel = new BitSet();
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      int first = first(edge, "");
      if (first != edge) {
        parallel.set(first);
        parallel.set(edge);
      }
      String[] parts = parts(edge);
      if (parts.length == 1 || parts[1].equals("null") || first(edge, value(parts[1])) != edge) {
        needKeys.set(edge);
      }
    }
    needKeys.and(parallel);
  }

  /** The field "key" as it is kept. */
  static String kept(JsonCursor json, JsonValue key) {
    return AROUND + (key.isString() ? Words.string(key.text) : json.copy(key.offset)) + AROUND;
  }

  /** The edge's kept attributes, with a key that no parallel edge has. */
  String rest(int edge) {
    String[] parts = parts(edge);
    String before = parts[0];
    String key = parts.length == 1 ? "" : ", \"key\": " + parts[1];
    if (needKeys.get(edge)) {
      int first = first(edge, "");
      while (first(edge, Integer.toString(numbers[first])) != edge) {
        numbers[first]++;
      }
      key = ", \"key\": " + numbers[first];
      key += parts.length == 1 ? "" : ", \"" + JsonValue.DISPLACED + "key\": " + parts[1];
    }
    return before + key + (parts.length == 1 ? "" : parts[2]);
  }

  private String[] parts(int edge) {
    return kept.rest(Sort.EDGE, edge).split(AROUND, -1);
  }

  private int first(int edge, String key) {
    return taken.first(graph.source(edge), graph.target(edge), key, edge);
  }

  /** To Python, 1, 1.0 and true are one key. */
  private static String value(String key) {
    return key.equals("true") ? "1" : key.equals("false") ? "0" : JsonIds.usual(key);
  }
}
