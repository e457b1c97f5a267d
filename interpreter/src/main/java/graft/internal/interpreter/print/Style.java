package graft.internal.interpreter.print;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import java.util.Set;

/** How each piece of a condition is spelt: here, in Graft's own syntax. */
class Style {
  static final Style TEXT = new Style();

  /** Names that would start an atom or a term of their own. */
  private static final Set<String> AMBIGUOUS =
      Set.of("path", "upath", "mso", "empty", "label", "indeg", "outdeg", "length", "chars");

  /** A connective, a quantifier or punctuation, given in ASCII. */
  String symbol(String ascii) {
    return ascii;
  }

  String keyword(String word) {
    return word;
  }

  String item(String name) {
    return Spelling.item(name);
  }

  String name(String name) {
    return Spelling.name(name);
  }

  String constraint(String name) {
    return AMBIGUOUS.contains(name) ? "`" + name + "`" : Spelling.name(name);
  }

  /** Text that is in Graft's syntax already. */
  String verbatim(String source) {
    return source;
  }

  final String label(Label label) {
    return verbatim(Spelling.label(label));
  }

  final String node(String name, LabelSpec spec) {
    return "(" + name + verbatim(LabelNotation.spec(spec)) + ")";
  }

  String edge(String name, LabelSpec spec, boolean directed, boolean forward) {
    String inner = (name + LabelNotation.spec(spec)).stripLeading();
    if (inner.isEmpty()) {
      return !directed ? "--" : forward ? "->" : "<-";
    }
    return (forward ? "-[" : "<-[") + inner + (directed && forward ? "]->" : "]-");
  }

  String sets(Sort sort, String names) {
    return (sort == Sort.NODE ? "nodes " : "edges ") + names;
  }

  int width(String spelt) {
    return spelt.length();
  }

  String newLine(int indent) {
    return "\n" + " ".repeat(indent);
  }

  /** The whole formula, when it has several lines. */
  String lines(String formula) {
    return formula;
  }
}
