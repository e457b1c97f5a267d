package graft.internal.interpreter.print;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;

/** What follows an item's name: its label and its flags. */
public final class LabelNotation {
  private LabelNotation() {}

  /** As in a graph, where whatever is blank or unset is left out. */
  public static String suffix(long packed) {
    return packed == PackedLabel.BLANK ? "" : spec(specOf(packed));
  }

  static LabelSpec specOf(long packed) {
    return new LabelSpec(
        (packed & PackedLabel.LABEL_BITS) == 0 ? null : PackedLabel.label(packed),
        PackedLabel.mark(packed) == Mark.UNMARKED ? null : PackedLabel.mark(packed),
        PackedLabel.isRoot(packed) ? true : null);
  }

  static String spec(LabelSpec spec) {
    return (spec.label() == null ? "" : ":" + Spelling.label(spec.label()))
        + (spec.mark() == null ? "" : " #" + spec.mark().word())
        + (spec.root() == null ? "" : spec.root() ? " #root" : " #unrooted");
  }
}
