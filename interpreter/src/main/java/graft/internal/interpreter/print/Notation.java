package graft.internal.interpreter.print;

import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.condition.Look;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;

/** What follows an item's name: its label and its flags. */
public final class Notation {
  private Notation() {}

  /** As in a graph, where whatever is blank or unset is left out. */
  public static String paint(long paint) {
    return paint == Paint.BLANK ? "" : look(lookOf(paint));
  }

  static Look lookOf(long paint) {
    return new Look(
        (paint & Paint.LABEL_BITS) == 0 ? null : Paint.label(paint),
        Paint.mark(paint) == Mark.UNMARKED ? null : Paint.mark(paint),
        Paint.isRoot(paint) ? true : null);
  }

  static String look(Look look) {
    return (look.label() == null ? "" : ":" + Words.label(look.label()))
        + (look.mark() == null ? "" : " #" + look.mark().word())
        + (look.root() == null ? "" : look.root() ? " #root" : " #unrooted");
  }
}
