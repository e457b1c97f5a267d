package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the attributes of one item in GraphML, GXL or GML mean to Graft. */
final class ItemFields {
  static final String MARK = "graft_mark";
  static final String ROOT = "graft_root";
  static final String ID = "graft_id";

  /** What a file says that a value is. */
  enum Type {
    UNKNOWN,
    STRING,
    INTEGER,
    OTHER
  }

  private final ListedGraph graph;
  private final long place;
  private @Nullable String text;
  private @Nullable Label label;
  private boolean typed;
  private Mark mark = Mark.UNMARKED;
  private boolean root;
  private @Nullable String exactId;

  ItemFields(ListedGraph graph, long place) {
    this.graph = graph;
    this.place = place;
  }

  /** The name of the flag which says that this attribute is in Graft's syntax. */
  static String typedFlag(String labelAttribute) {
    return labelAttribute.equals("label") ? "graft_typed" : "graft_typed_" + labelAttribute;
  }

  /** Whether the attribute is one of those that carry what a format cannot. */
  static boolean isOwn(String name, String labelAttribute) {
    return name.startsWith("graft_")
        && !name.equals(labelAttribute)
        && (name.equals(MARK)
            || name.equals(ROOT)
            || name.equals(ID)
            || name.equals(typedFlag(labelAttribute)));
  }

  boolean hasLabel() {
    return label != null;
  }

  void setLabel(String written, Type type) {
    setLabel(written.isEmpty() ? Label.BLANK : new Label(List.of(atom(written, type))));
    text = written;
  }

  void setLabel(Label whole) {
    if (label != null) {
      throw graph.error(place, "this item has '" + graph.kept.label + "' twice");
    }
    label = whole;
  }

  Atom atom(String written, Type type) {
    if (type == Type.STRING) {
      return new Atom.Text(written);
    }
    String bare = type == Type.UNKNOWN ? written : written.strip();
    Long integer = GraphBuilder.integer(type == Type.INTEGER ? usual(bare) : bare);
    if (integer != null) {
      return new Atom.Int(integer);
    }
    if (type != Type.UNKNOWN) {
      graph.warn(place, "labels that are neither strings nor 64-bit integers are read as strings");
    }
    return new Atom.Text(bare);
  }

  /** An integer without a plus sign and leading zeros. */
  static String usual(String integer) {
    boolean negative = integer.startsWith("-");
    int from = negative || integer.startsWith("+") ? 1 : 0;
    while (from < integer.length() - 1 && integer.charAt(from) == '0') {
      from++;
    }
    String digits = integer.substring(from);
    return negative && !digits.equals("0") ? "-" + digits : digits;
  }

  /** Takes an attribute that {@link #isOwn}. */
  void setOwn(String name, String value) {
    switch (name) {
      case MARK -> {
        Mark named = value.isBlank() ? Mark.UNMARKED : Mark.named(value.strip());
        if (named == null) {
          throw graph.error(place, "graft_mark must be red, green, blue, grey or dashed");
        }
        mark = named;
      }
      case ROOT -> root = isTrue(name, value);
      case ID -> {
        exactId = value.isEmpty() ? null : parse(value).text();
        if (!value.isEmpty() && exactId == null) {
          throw graph.error(place, "graft_id must be one string in Graft's syntax");
        }
      }
      default -> typed = isTrue(name, value);
    }
  }

  boolean isTyped() {
    return typed;
  }

  long paint() {
    if (typed && text != null && !text.isEmpty()) {
      label = parse(text);
      text = null;
    }
    return Paint.of(label == null ? Label.BLANK : label, mark, root);
  }

  @Nullable String exactId() {
    return exactId;
  }

  boolean isTrue(String name, String value) {
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0", "" -> false;
      default -> throw graph.error(place, "'" + name + "' must be true or false");
    };
  }

  private Label parse(String written) {
    Long integer = GraphBuilder.integer(written);
    try {
      return integer != null ? Label.of(integer) : Loader.label("", written);
    } catch (BadInput malformed) {
      String cause = malformed.diagnostics().get(0).message();
      throw graph.error(
          place,
          "expected a label in Graft's syntax, such as 1:two: " + written + " (" + cause + ")");
    }
  }
}
