package graft.internal.interpreter.formats;

import org.jspecify.annotations.Nullable;

/** The attributes of a DOT statement. Immutable. */
final class DotAttributes {
  static final DotAttributes NONE = new DotAttributes(new Value[Tag.values().length], 0);

  /** An attribute, by its name in DOT. The last four carry what plain DOT cannot. */
  enum Tag {
    LABEL,
    KEY,
    ID,
    GRAFT_ID,
    GRAFT_TYPED,
    GRAFT_MARK,
    GRAFT_ROOT
  }

  /** A value, and where it was written. */
  record Value(String text, boolean html, int offset) {
    String spelt() {
      return html ? "<" + text + ">" : DotWriter.spell(text);
    }
  }

  /** The list of those that are to be written back, in {@link DotOthers}. */
  final int others;

  private final @Nullable Value[] values;

  private DotAttributes(@Nullable Value[] values, int others) {
    this.others = others;
    this.values = values;
  }

  @Nullable Value get(Tag tag) {
    return values[tag.ordinal()];
  }

  DotAttributes with(String name, Value value, String labelAttribute, DotOthers lists) {
    Tag tag =
        switch (name) {
          case "key" -> Tag.KEY;
          case "id" -> Tag.ID;
          case "graft_id" -> Tag.GRAFT_ID;

          case "graft_mark" -> Tag.GRAFT_MARK;
          case "graft_root" -> Tag.GRAFT_ROOT;
          default -> name.equals(ItemFields.typedFlag(labelAttribute)) ? Tag.GRAFT_TYPED : null;
        };
    DotAttributes result = tag == null ? this : with(tag, value);
    boolean isLabel = name.equals(labelAttribute);
    result = isLabel ? result.with(Tag.LABEL, value) : result;
    // Marks and roots are listed so that the writer can tell its own colours from the user's.
    boolean used = tag == null ? isLabel : tag == Tag.GRAFT_TYPED || tag == Tag.GRAFT_ID;
    return used ? result : result.withOther(name, value.spelt(), lists);
  }

  DotAttributes withOther(String name, String spelt, DotOthers lists) {
    return new DotAttributes(values, lists.with(others, name, spelt));
  }

  private DotAttributes with(Tag tag, Value value) {
    @Nullable Value[] changed = values.clone();
    changed[tag.ordinal()] = value;
    return new DotAttributes(changed, others);
  }

  /** These attributes, and the defaults for those that are not set. */
  DotAttributes over(DotAttributes defaults, DotOthers lists) {
    if (this == NONE || defaults == NONE) {
      return this == NONE ? defaults : this;
    }
    @Nullable Value[] merged = values.clone();
    for (int i = 0; i < merged.length; i++) {
      merged[i] = merged[i] != null ? merged[i] : defaults.values[i];
    }
    return new DotAttributes(merged, lists.over(others, defaults.others));
  }
}
