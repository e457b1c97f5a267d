package graft.internal.interpreter.print;

import graft.internal.interpreter.print.PrintTree.Kind;
import java.util.List;

/** Adds the brackets that a formula needs, and breaks it where it is too long for a line. */
final class LineLayout {
  private static final int WIDTH = 96;
  private static final int MOST_INDENT = 48;

  private final Style style;
  private final StringBuilder out = new StringBuilder();
  private boolean broken;

  private LineLayout(Style style) {
    this.style = style;
  }

  static String of(PrintTree tree, Style style, int indent) {
    LineLayout layout = new LineLayout(style);
    layout.write(tree, true, indent);
    return layout.broken ? style.lines(layout.out.toString()) : layout.out.toString();
  }

  /** A quantifier's body reaches right, so it needs brackets unless it comes {@code last}. */
  private void write(PrintTree tree, boolean last, int indent) {
    boolean fits = Math.min(indent, MOST_INDENT) + tree.width() <= WIDTH;
    List<PrintTree> parts = tree.parts();
    switch (tree.kind()) {
      case ATOM, COMPARISON -> out.append(tree.text());
      case NOT -> {
        out.append(tree.text()).append(' ');
        Kind kind = parts.get(0).kind();
        operand(parts.get(0), kind.isInfix() || kind == Kind.COMPARISON, last, indent);
      }
      case QUANTIFIER -> {
        out.append(tree.text()).append(style.symbol(" ."));
        gap(fits, indent + 2);
        write(parts.get(0), last, indent + 2);
      }
      default -> {
        for (int i = 0; i < parts.size(); i++) {
          if (i > 0) {
            gap(fits, indent);
            out.append(tree.text()).append(' ');
          }
          PrintTree part = parts.get(i);
          boolean looser = part.kind().compareTo(tree.kind()) <= 0;
          operand(part, looser, last && i == parts.size() - 1, indent);
        }
      }
    }
  }

  private void operand(PrintTree part, boolean looser, boolean last, int indent) {
    boolean bracket = looser || (!last && part.kind() == Kind.QUANTIFIER);
    out.append(bracket ? "(" : "");
    write(part, last || bracket, part.kind().isInfix() ? indent + 2 : indent);
    out.append(bracket ? ")" : "");
  }

  private void gap(boolean fits, int indent) {
    broken |= !fits;
    out.append(fits ? " " : style.newLine(Math.min(indent, MOST_INDENT)));
  }
}
