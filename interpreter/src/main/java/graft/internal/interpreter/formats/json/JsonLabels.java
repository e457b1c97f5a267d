package graft.internal.interpreter.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.formats.Labelling;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the labels of one sort of item from the attributes that the options name. */
final class JsonLabels {
  /** The objects in which an attribute that a flag names is also looked for. */
  private static final List<String> NESTS = List.of("metadata", "properties", "attributes", "data");

  private static final Set<String> NEEDED = Set.of("id", "source", "target", "mark", "root");
  private static final Set<String> NEEDED_ON_EDGES = Set.of("key", "directed", "undirected");

  final List<String> names;

  /** The attribute that the writer puts labels in. */
  final String target;

  /** Whether that is the one they came from. Otherwise all attributes are kept beside it. */
  private final boolean inPlace;

  private final JsonCursor json;
  private final ReadState state;
  private final Sort sort;
  private final PreservedAttributes preserved;
  private final boolean chosen;
  private final boolean[] seen;
  private boolean unusual;

  JsonLabels(JsonCursor json, ReadState state, Sort sort, PreservedAttributes preserved) {
    this.json = json;
    this.state = state;
    this.sort = sort;
    this.preserved = preserved;
    Labelling labelling = state.options.labelling();
    names = state.options.labels(sort);
    seen = new boolean[names.size()];
    String first = names.get(0);
    chosen = !labelling.of(sort).isEmpty() || !first.equals("label");
    boolean needed =
        NEEDED.contains(first) || (sort == Sort.EDGE && NEEDED_ON_EDGES.contains(first));
    inPlace = names.size() == 1 && labelling.scale() == null && !needed;
    target = inPlace ? first : "label";
    preserved.setLabel(sort, target);
  }

  /** The packed label of the item with this number. */
  long packed(JsonValue item, int number) {
    List<Atom> atoms = new ArrayList<>(1);
    String lacking = null;
    JsonValue value = null;
    unusual = false;
    for (int i = 0; i < names.size(); i++) {
      value = attribute(item, names.get(i));
      if (value != null && !seen[i]) {
        seen[i] = true;
        state.sawLabel(sort, value.name);
      }
      if (value == null || value.isNull()) {
        lacking = lacking == null ? names.get(i) : lacking;
        continue;
      }
      if (lacking != null) {
        state.warn(json.source, item.offset, Labelling.gapWarning(sort, lacking));
      }
      if (value.token == JsonToken.VALUE_NUMBER_INT
          && inPlace
          && !value.text.equals("-0")
          && value.text.length() < 18) {
        return PackedLabel.ofInteger(Long.parseLong(value.text));
      } else if (value.isArray()) {
        for (JsonValue part : value.members) {
          atoms.add(atom(part));
        }
      } else {
        atoms.add(atom(value));
      }
    }
    long packed = atoms.isEmpty() ? PackedLabel.BLANK : PackedLabel.of(new Label(atoms));
    if (unusual
        && value != null
        && names.size() == 1
        && state.options.labelling().scale() == null) {
      preserved.setSpelling(sort, number, packed, json.copy(value.offset));
    }
    return packed;
  }

  /** Whether the label says all that this field does, so that it need not be kept. */
  boolean isTakenWhole(JsonValue field) {
    return field.name.equals(target)
        && (inPlace || (field.isString() && names.equals(List.of(target))));
  }

  private @Nullable JsonValue attribute(JsonValue item, String name) {
    JsonValue value = null;
    for (int i = 0; i < item.members.size(); i++) {
      JsonValue field = item.members.get(i);
      if (field.name.equals(name)) {
        if (value != null) {
          throw json.error(field.offset, Spelling.string(name) + " is given twice");
        }
        value = field;
      }
    }
    if (value != null || !chosen) {
      return value;
    }
    String place = null;
    for (String nest : NESTS) {
      JsonValue inner = item.field(nest);
      JsonValue found = inner == null ? null : inner.field(name);
      if (found != null && place != null) {
        String both = " stands under both \"" + place + "\" and \"" + nest + "\"";
        throw json.error(found.offset, Spelling.string(name) + both);
      } else if (found != null) {
        value = found;
        place = nest;
        preserved.setPart(JsonWriter.nestedPart(sort), inPlace ? nest : "");
      }
    }
    return value;
  }

  private Atom atom(JsonValue value) {
    if (value.token.isStructStart() || value.isNull()) {
      throw json.error(value.offset, "a label must be a string, an integer, or an array of those");
    }
    if (value.isString()) {
      return new Atom.Text(json.source.wellFormed(value.text, value.offset));
    }
    Long integer = state.scaled(value.text, message -> json.error(value.offset, message));
    integer = integer != null ? integer : Numerals.integer(value.text);
    if (integer != null) {
      return new Atom.Int(integer);
    }
    unusual = true;
    String message =
        "labels that are neither strings nor 64-bit integers are read as strings;"
            + " --scale N makes integers of decimals";
    state.warn(json.source, value.offset, message);
    return new Atom.Text(value.text);
  }
}
