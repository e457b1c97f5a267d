package graft.internal.interpreter.formats;

import org.jspecify.annotations.Nullable;

/** The attributes of a DOT statement that mean something to Graft. Immutable. */
final class DotAttributes {
  static final DotAttributes NONE = new DotAttributes(new Value[Tag.values().length]);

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
  record Value(String text, boolean html, int offset) {}

  private final @Nullable Value[] values;

  private DotAttributes(@Nullable Value[] values) {
    this.values = values;
  }

  @Nullable Value get(Tag tag) {
    return values[tag.ordinal()];
  }

  DotAttributes with(String name, Value value, String labelAttribute) {
    Tag tag =
        switch (name) {
          case "key" -> Tag.KEY;
          case "id" -> Tag.ID;
          case "graft_id" -> Tag.GRAFT_ID;
          case "graft_typed" -> labelAttribute.equals("label") ? Tag.GRAFT_TYPED : null;
          case "graft_mark" -> Tag.GRAFT_MARK;
          case "graft_root" -> Tag.GRAFT_ROOT;
          default -> null;
        };
    DotAttributes result = tag == null ? this : with(tag, value);
    return name.equals(labelAttribute) ? result.with(Tag.LABEL, value) : result;
  }

  private DotAttributes with(Tag tag, Value value) {
    @Nullable Value[] changed = values.clone();
    changed[tag.ordinal()] = value;
    return new DotAttributes(changed);
  }

  /** These attributes, and the defaults for those that are not set. */
  DotAttributes over(DotAttributes defaults) {
    if (this == NONE || defaults == NONE) {
      return this == NONE ? defaults : this;
    }
    @Nullable Value[] merged = values.clone();
    for (int i = 0; i < merged.length; i++) {
      merged[i] = merged[i] != null ? merged[i] : defaults.values[i];
    }
    return new DotAttributes(merged);
  }
}
