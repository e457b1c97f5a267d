package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.Labelling;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.formats.TextColumn;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of the nodes, or of the edges, in a line-based format. The chosen ones make the
 * label, and the others are kept as columns for {@link CsvWriter}.
 */
final class TableAttributes {
  /** What a file says of a value: nothing, that it is a string, or that it is in Graft's syntax. */
  enum ValueType {
    UNKNOWN,
    STRING,
    GRAFT
  }

  /** One attribute, with its place in the label or -1. */
  static final class Attribute {
    final String name;
    final int position;
    final TextColumn cells = new TextColumn();

    /** Whether the graph itself holds what the cells say, so that no format loses it. */
    boolean inGraph;

    private final boolean kept;
    private boolean seen;

    private Attribute(String name, int position, boolean kept) {
      this.name = name;
      this.position = position;
      this.kept = kept;
      inGraph = position >= 0;
    }

    boolean isUsed() {
      return kept || position >= 0;
    }
  }

  /** The attributes that make the label. */
  final List<String> chosen;

  /** The column that labels are written to. */
  final String labelColumn;

  /** Whether the label goes back into the one attribute that it came from. */
  final boolean isWrittenBack;

  /** In the order of the file. */
  final List<Attribute> kept = new ArrayList<>();

  private final Sort sort;
  private final ReadState state;
  private final Map<String, Attribute> byName = new HashMap<>();
  private final @Nullable Label[] parts;
  private boolean numberDoubted;

  TableAttributes(Sort sort, ReadState state) {
    this.sort = sort;
    this.state = state;
    chosen = state.options.labels(sort);
    parts = new Label[chosen.size()];
    String first = chosen.get(0).toLowerCase(Locale.ROOT);
    isWrittenBack =
        chosen.size() == 1
            && state.options.labelling().scale() == null
            && !Set.of("source", "target", "id").contains(first)
            && !first.startsWith("graft_");
    labelColumn = isWrittenBack && !first.equals("label") ? chosen.get(0) : "label";
  }

  /** The place in the label of the attribute with this name in any letter case, or -1. */
  int position(String name) {
    for (int position = 0; position < chosen.size(); position++) {
      if (chosen.get(position).equalsIgnoreCase(name)) {
        return position;
      }
    }
    return -1;
  }

  /** What to call a value that its file gives no name: it is the label, and answers to others. */
  String nameOfValue() {
    return position("weight") >= 0 ? "weight" : position("value") >= 0 ? "value" : "label";
  }

  /** A new attribute; {@code keep} is false for a cell that the graph holds anyway, like an id. */
  Attribute declare(String name, int position, boolean keep) {
    Attribute attribute = new Attribute(name, position, keep && (position < 0 || !isWrittenBack));
    if (attribute.kept) {
      kept.add(attribute);
    }
    return attribute;
  }

  /** The attribute of a format in which each item names its own. */
  Attribute named(String name, Source source, int offset) {
    Attribute attribute = byName.get(name);
    if (attribute == null) {
      if (byName.size() == CsvRows.MOST_COLUMNS) {
        String limit = "too many attributes: the limit is " + CsvRows.MOST_COLUMNS;
        throw source.refusal(offset, limit);
      }
      attribute = declare(name, position(name), true);
      byName.put(name, attribute);
    }
    return attribute;
  }

  /** Gives a value to the item whose {@link #label} comes next. */
  void put(Attribute attribute, int item, String text, ValueType type, Source source, int offset) {
    if (text.isEmpty()) {
      return;
    } else if (attribute.kept) {
      attribute.cells.set(item, text);
    }
    if (attribute.position >= 0) {
      if (parts[attribute.position] != null) {
        throw source.refusal(offset, "this item has '" + attribute.name + "' twice");
      } else if (!attribute.seen) {
        attribute.seen = true;
        state.sawLabel(sort, chosen.get(attribute.position));
      }
      parts[attribute.position] =
          switch (type) {
            case UNKNOWN -> untyped(text, source, offset);
            case STRING -> Label.of(text);
            case GRAFT -> typed(text, source, offset);
          };
    }
  }

  void put(String name, int item, String text, Source source, int offset) {
    put(named(name, source, offset), item, text, ValueType.UNKNOWN, source, offset);
  }

  /** The packed label that the values since the last call make. */
  long label(Source source, int offset) {
    if (parts.length == 1) {
      Label only = parts[0];
      parts[0] = null;
      return only == null ? PackedLabel.BLANK : PackedLabel.of(only);
    }
    List<Atom> atoms = new ArrayList<>();
    String lacking = null;
    for (int position = 0; position < parts.length; position++) {
      Label part = parts[position];
      parts[position] = null;
      if (part == null) {
        lacking = lacking == null ? chosen.get(position) : lacking;
        continue;
      } else if (lacking != null) {
        state.warn(source, offset, Labelling.gapWarning(sort, lacking));
      }
      atoms.addAll(part.atoms());
    }
    return PackedLabel.of(new Label(atoms));
  }

  /** Gives an item the kept values of another. */
  void copy(int from, int to) {
    for (Attribute attribute : kept) {
      attribute.cells.copy(from, to);
    }
  }

  private Label untyped(String text, Source source, int offset) {
    boolean scaling = state.options.labelling().scale() != null;
    Long integer = scaling ? scaled(text, source, offset) : Numerals.integer(text);
    if (integer != null) {
      return Label.of(integer);
    } else if (!numberDoubted && text.charAt(0) <= '9') {
      numberDoubted = scaling ? text.chars().anyMatch(Character::isDigit) : isDecimal(text);
      if (numberDoubted) {
        String unscaled = "--scale: '" + text + "' is no plain number, and stays a string";
        state.warn(source, offset, scaling ? unscaled : Labelling.decimalWarning(text));
      }
    }
    return Label.of(text);
  }

  private static boolean isDecimal(String text) {
    return text.chars().anyMatch(c -> ".,eE".indexOf(c) >= 0)
        && Numerals.isNumber(text.replace(',', '.'));
  }

  /** A comma is a decimal point, unless it may as well stand between thousands. */
  private @Nullable Long scaled(String text, Source source, int offset) {
    if (text.indexOf(',') > 0 && text.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
      String cause = "--scale: is the comma in " + text + " a decimal point, or between thousands?";
      throw source.refusal(offset, cause + " Write a point, or leave it out");
    }
    return state.scaled(text.replace(',', '.'), message -> source.refusal(offset, message));
  }

  private Label typed(String text, Source source, int offset) {
    Label label;
    try {
      label = Loader.label("", text);
    } catch (BadInput e) {
      String cause = e.diagnostics().get(0).message();
      throw source.refusal(offset, "graft_typed is set, but " + cause);
    }
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : label.atoms()) {
      Long product =
          atom instanceof Atom.Int number
              ? scaled(Long.toString(number.value()), source, offset)
              : null;
      atoms.add(product == null ? atom : new Atom.Int(product));
    }
    return new Label(atoms);
  }
}
