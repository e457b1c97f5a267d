package graft.internal.interpreter.formats.json;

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
  String name = "";

  JsonToken token = JsonToken.START_OBJECT;
  int offset;

  /** Empty for an array or an object. */
  String text = "";

  final List<JsonValue> members = new ArrayList<>(0);

  /** The start of the current value, which may have any size. Moves to its last token. */
  static JsonValue sample(JsonCursor json, String name) {
    JsonValue value = new JsonValue();
    value.read(json, name, SAMPLED);
    return value;
  }

  /** Becomes the current value. The tree is used again, since a list may have millions. */
  void read(JsonCursor json, String itsName, int mostMembers) {
    name = itsName;
    token = json.token();
    offset = json.offset();
    if (token.isStructStart()) {
      text = "";
      readMembers(json, mostMembers);
    } else {
      text = json.text();
      members.clear();
    }
  }

  private void readMembers(JsonCursor json, int most) {
    JsonToken end = isArray() ? JsonToken.END_ARRAY : JsonToken.END_OBJECT;
    int count = 0;
    while (json.next() != end) {
      String field = "";
      if (isObject()) {
        field = json.text();
        json.next();
      }
      if (count == most) {
        json.skip();
        continue;
      } else if (count == members.size()) {
        members.add(new JsonValue());
      }
      members.get(count++).read(json, field, most);
    }
    while (members.size() > count) {
      members.remove(members.size() - 1);
    }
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

  /** Whether the other is the same string, number or constant. */
  boolean repeats(@Nullable JsonValue other) {
    return other != null
        && other.token == token
        && token.isScalarValue()
        && other.text.equals(text);
  }

  /** The first field of this name. */
  @Nullable JsonValue field(String wanted) {
    // The parser gives one string for each name, so its hash is known, and cheaper than its text.
    int hash = wanted.hashCode();
    for (int i = 0; i < members.size(); i++) {
      JsonValue member = members.get(i);
      if (member.name.hashCode() == hash && member.name.equals(wanted)) {
        return member;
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
