package graft.internal.interpreter.formats;

import org.jspecify.annotations.Nullable;

/** The attributes of a DOT statement that mean something to Graft. Immutable. */
final class DotAttributes {
  static final DotAttributes NONE = new DotAttributes(new Value[Key.values().length]);

  /** An attribute, by its name in DOT. The last four carry what plain DOT cannot. */
  enum Key {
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

  @Nullable Value get(Key key) {
    return values[key.ordinal()];
  }

  DotAttributes with(String name, Value value, String labelAttribute) {
    Key key =
        switch (name) {
          case "key" -> Key.KEY;
          case "id" -> Key.ID;
          case "graft_id" -> Key.GRAFT_ID;
          case "graft_typed" -> labelAttribute.equals("label") ? Key.GRAFT_TYPED : null;
          case "graft_mark" -> Key.GRAFT_MARK;
          case "graft_root" -> Key.GRAFT_ROOT;
          default -> null;
        };
    DotAttributes result = key == null ? this : with(key, value);
    return name.equals(labelAttribute) ? result.with(Key.LABEL, value) : result;
  }

  private DotAttributes with(Key key, Value value) {
    @Nullable Value[] changed = values.clone();
    changed[key.ordinal()] = value;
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
