package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the attributes of one item mean to Graft: its label, mark, root flag and exact id. */
public final class ItemFields {
  public static final String MARK = "graft_mark";
  public static final String ROOT = "graft_root";
  public static final String ID = "graft_id";

  /** A label in Graft's syntax that outranks {@code label}, and is never scaled. */
  public static final String LABEL = "graft_label";

  /** What a file says that a value is. */
  public enum Type {
    UNKNOWN,
    STRING,
    INTEGER,
    OTHER
  }

  /** A value as it is written. */
  public record Value(String text, Type type) {}

  private final LabelAttributes labels;
  private final PlaceReporter places;
  private final long place;

  /** One of the label's attributes. */
  private static final class Part {
    /** One value, those of a list, or none for an empty text; null until the item has it. */
    @Nullable List<Value> values;

    boolean typed;
  }

  private final Part[] parts;
  private @Nullable Label outranking;
  private boolean scaled;
  private Mark mark = Mark.UNMARKED;
  private boolean root;
  @Nullable String exactId;

  public ItemFields(LabelAttributes labels, long place) {
    this.labels = labels;
    this.place = place;
    places = labels.places;
    parts = new Part[labels.names.size()];
    for (int position = 0; position < parts.length; position++) {
      parts[position] = new Part();
    }
  }

  /** The name of the flag which says that this attribute is in Graft's syntax. */
  public static String typedFlag(String labelAttribute) {
    return labelAttribute.equals("label") ? "graft_typed" : "graft_typed_" + labelAttribute;
  }

  /** Whether the attribute carries what a format cannot, beside the label. */
  static boolean isOwn(String name) {
    return name.equals(MARK) || name.equals(ROOT) || name.equals(ID);
  }

  public static boolean isTrue(String name, String value, PlaceReporter places, long place) {
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0", "" -> false;
      default -> throw places.error(place, "'" + name + "' must be true or false");
    };
  }

  /** Whether this attribute is part of the label, and has no value yet. */
  public boolean lacks(String name) {
    int position = labels.position(name);
    return position >= 0 && parts[position].values == null;
  }

  /** Takes an attribute that {@link LabelAttributes#reads}. */
  public void set(String name, String text, Type type) {
    if (labels.position(name) >= 0) {
      setList(name, text.isEmpty() ? List.of() : List.of(new Value(text, type)));
      return;
    }
    switch (name) {
      case MARK -> {
        Mark named = text.isBlank() ? Mark.UNMARKED : Mark.named(text.strip());
        if (named == null) {
          throw places.error(place, "graft_mark must be red, green, blue, grey or dashed");
        }
        mark = named;
      }
      case ROOT -> root = isTrue(name, text, places, place);
      case ID -> {
        exactId = text.isEmpty() ? null : parse(text).text();
        if (!text.isEmpty() && exactId == null) {
          throw places.error(place, "graft_id must be one string in Graft's syntax");
        }
      }
      case LABEL -> outranking = text.isEmpty() ? null : parse(text);
      default -> parts[labels.flagged(name)].typed = isTrue(name, text, places, place);
    }
  }

  /** Takes one of the label's attributes. */
  public void setList(String name, List<Value> list) {
    if (!lacks(name)) {
      throw places.error(place, "this item has '" + name + "' twice");
    }
    parts[labels.position(name)].values = list;
    places.state.sawLabel(labels.sort, name);
  }

  /** Takes the value that a format gives to an attribute which the file does not mention. */
  public void imply(String name, Value value) {
    if (lacks(name)) {
      parts[labels.position(name)].values = List.of(value);
    }
  }

  /** Whether the label is one attribute's value, which a writer may spell as the file did. */
  public boolean isVerbatim() {
    return labels.returns() && !parts[0].typed && outranking == null;
  }

  /** Whether the kept attributes give this label without flags; known after {@link #packed}. */
  public boolean isKept() {
    return labels.derived && labels.usual && !scaled && outranking == null;
  }

  public long packed() {
    return PackedLabel.of(outranking != null ? outranking : label(), mark, root);
  }

  private Label label() {
    List<Value> only = parts.length == 1 && !parts[0].typed ? parts[0].values : null;
    if (only != null && only.size() == 1) {
      return new Label(List.of(atom(only.get(0).text(), only.get(0).type())));
    }
    List<Atom> atoms = new ArrayList<>(parts.length);
    String missing = null;
    for (int position = 0; position < parts.length; position++) {
      List<Value> list = parts[position].values;
      if (list == null || list.isEmpty()) {
        missing = missing != null ? missing : labels.names.get(position);
        continue;
      } else if (missing != null) {
        labels.warnOfGap(place, missing);
      }
      if (parts[position].typed && list.size() == 1) {
        for (Atom atom : parse(list.get(0).text()).atoms()) {
          atoms.add(
              atom instanceof Atom.Int integer
                  ? atom(Long.toString(integer.value()), Type.INTEGER)
                  : atom);
        }
      } else {
        for (Value value : list) {
          atoms.add(atom(value.text(), value.type()));
        }
      }
    }
    return atoms.isEmpty() ? Label.BLANK : new Label(atoms);
  }

  private Atom atom(String written, Type type) {
    if (type == Type.STRING) {
      return new Atom.Text(written);
    }
    String bare = type == Type.UNKNOWN ? written : written.strip();
    Long integer =
        labels.derived ? places.state.scaled(bare, cause -> places.error(place, cause)) : null;
    scaled |= integer != null;
    if (integer == null) {
      integer = Numerals.integer(type == Type.INTEGER ? Numerals.usual(bare) : bare);
    }
    if (integer != null) {
      return new Atom.Int(integer);
    }
    if (type == Type.UNKNOWN || LabelAttributes.isDecimal(bare)) {
      labels.warnOfDecimal(place, bare);
    } else {
      places.warn(place, "labels that are neither strings nor 64-bit integers are read as strings");
    }
    return new Atom.Text(bare);
  }

  private Label parse(String written) {
    Long integer = Numerals.integer(written);
    try {
      return integer != null ? Label.of(integer) : Loader.label("", written);
    } catch (BadInput malformed) {
      String cause = malformed.diagnostics().get(0).message();
      throw places.error(
          place,
          "expected a label in Graft's syntax, such as 1:two: " + written + " (" + cause + ")");
    }
  }
}
