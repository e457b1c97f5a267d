package graft.internal.interpreter.formats;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small part of a JSON file, such as one node, as a tree. */
final class JsonValue {
  /** Goes before the name of an attribute that must make way for one of Graft's. */
  static final String DISPLACED = "original_";

  /** How many members of each array or object a {@link #sample} has. */
  private static final int SAMPLED = 1000;

  /** Its name in the object around it; otherwise empty. */
  String name;

  final JsonToken token;
  final int offset;

  /** Empty for an array or an object. */
  final String text;

  final List<JsonValue> members;

  JsonValue(String name, JsonToken token, int offset, String text, List<JsonValue> members) {
    this.name = name;
    this.token = token;
    this.offset = offset;
    this.text = text;
    this.members = members;
  }

  /** Reads the current value, up to its last token. */
  static JsonValue read(JsonCursor json, String name) {
    return read(json, name, Integer.MAX_VALUE);
  }

  /** The same for a value of any size, of which the start is enough. */
  static JsonValue sample(JsonCursor json, String name) {
    return read(json, name, SAMPLED);
  }

  private static JsonValue read(JsonCursor json, String name, int most) {
    JsonToken token = json.token();
    int offset = json.offset();
    if (!token.isStructStart()) {
      return new JsonValue(name, token, offset, json.text(), List.of());
    }
    List<JsonValue> members = new ArrayList<>();
    JsonToken end = token == JsonToken.START_ARRAY ? JsonToken.END_ARRAY : JsonToken.END_OBJECT;
    while (json.next() != end) {
      String field = "";
      if (token == JsonToken.START_OBJECT) {
        field = json.text();
        json.next();
      }
      if (members.size() < most) {
        members.add(read(json, field, most));
      } else {
        json.skip();
      }
    }
    return new JsonValue(name, token, offset, "", members);
  }

  boolean isObject() {
    return token == JsonToken.START_OBJECT;
  }

  boolean isArray() {
    return token == JsonToken.START_ARRAY;
  }

  boolean isString() {
    return token == JsonToken.VALUE_STRING;
  }

  boolean isNull() {
    return token == JsonToken.VALUE_NULL;
  }

  /** The first field of this name. */
  @Nullable JsonValue field(String wanted) {
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i).name.equals(wanted)) {
        return members.get(i);
      }
    }
    return null;
  }

  /** The same, unless it is JSON's null. */
  @Nullable JsonValue get(String wanted) {
    JsonValue field = field(wanted);
    return field == null || field.isNull() ? null : field;
  }

  boolean has(String wanted) {
    return get(wanted) != null;
  }

  /** Renames the fields of this name. */
  void displace(String taken) {
    String free = DISPLACED + taken;
    while (field(free) != null) {
      free = DISPLACED + free;
    }
    for (JsonValue member : members) {
      if (member.name.equals(taken)) {
        member.name = free;
      }
    }
  }
}
