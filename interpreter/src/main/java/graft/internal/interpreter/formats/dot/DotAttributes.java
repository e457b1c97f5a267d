package graft.internal.interpreter.formats.dot;

import graft.internal.interpreter.formats.LabelAttributes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The attributes of a DOT statement. Immutable. */
final class DotAttributes {
  private static final int TAGS = Tag.values().length;

  static final DotAttributes NONE = new DotAttributes(new Value[TAGS + 2], 0);

  /** An attribute, by its name in DOT. The last four carry what plain DOT cannot. */
  enum Tag {
    KEY,
    ID,
    GRAFT_ID,
    GRAFT_LABEL,
    GRAFT_MARK,
    GRAFT_ROOT
  }

  /** A value, and where it was written. */
  record Value(String text, boolean html, int offset) {
    String spelt() {
      return html ? "<" + text + ">" : DotWriter.spell(text);
    }
  }

  /** The list of those that are to be written back, in {@link DotAttributeLists}. */
  final int others;

  /** By tag; then each attribute of the label, followed by its flag for Graft's syntax. */
  private final @Nullable Value[] values;

  private DotAttributes(@Nullable Value[] values, int others) {
    this.others = others;
    this.values = values;
  }

  @Nullable Value get(Tag tag) {
    return values[tag.ordinal()];
  }

  /** The value of the label's attribute at this position. */
  @Nullable Value label(int position) {
    return at(TAGS + 2 * position);
  }

  @Nullable Value typedFlag(int position) {
    return at(TAGS + 2 * position + 1);
  }

  DotAttributes with(String name, Value value, LabelAttributes labels, DotAttributeLists lists) {
    Tag tag =
        switch (name) {
          case "key" -> Tag.KEY;
          case "id" -> Tag.ID;
          case "graft_id" -> Tag.GRAFT_ID;
          case "graft_label" -> labels.usual ? Tag.GRAFT_LABEL : null;
          case "graft_mark" -> Tag.GRAFT_MARK;
          case "graft_root" -> Tag.GRAFT_ROOT;
          default -> null;
        };
    DotAttributes result = tag == null ? this : with(tag.ordinal(), value);
    int position = labels.position(name);
    if (position >= 0) {
      result = result.with(TAGS + 2 * position, value);
    } else if (labels.flagged(name) >= 0) {
      result = result.with(TAGS + 2 * labels.flagged(name) + 1, value);
    }
    // Marks and roots are listed so that the writer can tell its own colours from the user's.
    boolean listed = labels.keeps(name) || tag == Tag.GRAFT_MARK || tag == Tag.GRAFT_ROOT;
    return listed ? result.withOther(name, value.spelt(), lists) : result;
  }

  DotAttributes withOther(String name, String spelt, DotAttributeLists lists) {
    return new DotAttributes(values, lists.with(others, name, spelt));
  }

  private @Nullable Value at(int index) {
    return index < values.length ? values[index] : null;
  }

  private DotAttributes with(int index, Value value) {
    @Nullable Value[] changed = Arrays.copyOf(values, Math.max(values.length, index + 1));
    changed[index] = value;
    return new DotAttributes(changed, others);
  }

  /** These attributes, and the defaults for those that are not set. */
  DotAttributes over(DotAttributes defaults, DotAttributeLists lists) {
    if (this == NONE || defaults == NONE) {
      return this == NONE ? defaults : this;
    }
    @Nullable Value[] merged =
        Arrays.copyOf(values, Math.max(values.length, defaults.values.length));
    for (int i = 0; i < merged.length; i++) {
      merged[i] = merged[i] != null ? merged[i] : defaults.at(i);
    }
    return new DotAttributes(merged, lists.over(others, defaults.others));
  }
}
