package graft.internal.interpreter.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.NameTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The values of one field that tells nodes apart, or their positions. An id keeps its spelling, but
 * a number is found by its value, so that 2.0 is 2.
 */
final class JsonIds {
  /** Where D3 notes a node's position. */
  static final String POSITION = "index";

  private static final int MOST_ZEROS = 400;

  final String field;
  final NameTable names = new NameTable();

  /** The ids that are no strings. */
  final BitSet bare = new BitSet(0);

  private final JsonCursor json;
  private final Map<String, Integer> byUsualSpelling = new HashMap<>();

  JsonIds(JsonCursor json, String field) {
    this.json = json;
    this.field = field;
  }

  /** One spelling for all numbers of the same value. Other text stays as it is. */
  static String usual(String text) {
    if (Numerals.integer(text) != null || !Numerals.isNumber(text)) {
      return text;
    }
    BigDecimal value = new BigDecimal(text).stripTrailingZeros();
    return Math.abs(value.scale()) > MOST_ZEROS ? value.toString() : value.toPlainString();
  }

  /** An id as text. NetworkX writes a tuple as an array; its id is that array's compact text. */
  static String text(JsonCursor json, JsonValue id) {
    return spelt(json, id, false);
  }

  private static String spelt(JsonCursor json, JsonValue id, boolean usual) {
    if (id.isObject()) {
      throw json.error(id.offset, "an id must be a string or a number");
    } else if (id.isString()) {
      return json.source.wellFormed(id.text, id.offset);
    } else if (!id.isArray()) {
      return usual ? usual(id.text) : id.text;
    }
    List<String> parts = new ArrayList<>();
    for (JsonValue part : id.members) {
      String text = spelt(json, part, usual);
      parts.add(part.isString() ? Spelling.string(text) : text);
    }
    return "[" + String.join(",", parts) + "]";
  }

  /** Gives the next node its id, unless an earlier node has it. */
  boolean add(JsonValue id) {
    String text = text(json, id);
    if (id.isString()) {
      return add(text, false);
    }
    String usual = spelt(json, id, true);
    if (!byUsualSpelling.isEmpty() && byUsualSpelling.containsKey(usual)) {
      return false;
    }
    if (!usual.equals(text)) {
      int twin = names.find(usual);
      if (twin >= 0 && bare.get(twin)) {
        return false;
      }
      byUsualSpelling.put(usual, names.size());
    }
    return add(text, true);
  }

  boolean add(String text, boolean isBare) {
    int node = names.size();
    if (names.intern(text) != node) {
      return false;
    }
    if (isBare) {
      bare.set(node);
    }
    return true;
  }

  /** The node that an end names, or -1. The end may be a copy of the node, as D3 leaves it. */
  int find(JsonValue end) {
    JsonValue id = in(end);
    if (id.isObject()) {
      return -1;
    }
    int node = names.find(text(json, id));
    boolean found = node >= 0 && bare.get(node) && id.token != JsonToken.VALUE_NUMBER_FLOAT;
    if (found || id.isString()) {
      return node;
    }
    String usual = spelt(json, id, true);
    int byValue = byUsualSpelling.getOrDefault(usual, names.find(usual));
    return byValue >= 0 && (node < 0 || bare.get(byValue)) ? byValue : node;
  }

  /** Whether the end and the id of the node found for it are both strings, or both not. */
  boolean isExact(JsonValue end, int node) {
    return node >= 0 && in(end).isString() != bare.get(node);
  }

  /** The part of an end that is compared. */
  JsonValue in(JsonValue end) {
    JsonValue id = end.isObject() ? end.get(field) : null;
    return id == null ? end : id;
  }
}
