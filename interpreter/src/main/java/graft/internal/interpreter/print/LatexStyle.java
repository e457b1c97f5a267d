package graft.internal.interpreter.print;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.Sort;

/** Spells conditions for LaTeX's math mode, with no package. Names and labels stay text. */
final class LatexStyle extends Style {
  @Override
  String symbol(String ascii) {
    return switch (ascii) {
      case "not" -> "\\neg";
      case "and" -> "\\wedge";
      case "or" -> "\\vee";
      case "=>" -> "\\Rightarrow";
      case "<=>" -> "\\Leftrightarrow";
      case "exists", "forall", "in" -> "\\" + ascii;
      case " | " -> " \\mid ";
      case " ." -> " .\\;";
      case "==" -> "=";
      case "!=" -> "\\neq";
      case "<=" -> "\\leq";
      case ">=" -> "\\geq";
      case "*" -> "\\cdot";
      case "%" -> "\\mathbin{\\%}";
      case "++" -> "\\mathbin{+\\!\\!+}";
      case ":" -> "{:}";
      case "<", ">", "+", "-", "/" -> ascii;
      default -> throw new IllegalArgumentException(ascii);
    };
  }

  @Override
  String keyword(String word) {
    return "\\textrm{" + word + "}";
  }

  @Override
  String item(String name) {
    return name(name);
  }

  @Override
  String name(String name) {
    if (name.matches("[A-Za-z][0-9]*")) {
      return name.length() == 1 ? name : name.charAt(0) + "_{" + name.substring(1) + "}";
    }
    return "\\textit{" + escape(name) + "}";
  }

  @Override
  String constraint(String name) {
    return "\\textsf{" + escape(name) + "}";
  }

  @Override
  String verbatim(String source) {
    return source.isEmpty() ? "" : "\\texttt{" + escape(source) + "}";
  }

  @Override
  String edge(String name, LabelSpec spec, boolean directed, boolean forward) {
    String arrow = !directed ? "\\mbox{---}" : forward ? "\\longrightarrow" : "\\longleftarrow";
    String inner = name + verbatim(LabelNotation.spec(spec));
    return (inner.isEmpty() ? " \\mathrel{" : " \\stackrel{" + inner + "}{") + arrow + "} ";
  }

  @Override
  String sets(Sort sort, String names) {
    return "_{\\mathrm{" + (sort == Sort.NODE ? "V" : "E") + "}} " + names;
  }

  @Override
  int width(String spelt) {
    return spelt.replaceAll("\\\\[a-zA-Z]+", "x").replaceAll("[{}_]", "").length();
  }

  @Override
  String newLine(int indent) {
    return " \\\\\n" + (indent == 0 ? "" : "\\hspace*{" + indent / 2 + "em}") + "{}";
  }

  @Override
  String lines(String formula) {
    return "\\begin{array}{l}\n" + formula + "\n\\end{array}";
  }

  private static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '#', '$', '%', '&', '_', '{', '}' -> out.append('\\').append(c);
        case '\\' -> out.append("\\textbackslash{}");
        case '^' -> out.append("\\textasciicircum{}");
        case '~' -> out.append("\\textasciitilde{}");
        case '<' -> out.append("\\textless{}");
        case '>' -> out.append("\\textgreater{}");
        case '|' -> out.append("\\textbar{}");
        // These would join with a neighbour into a dash or a quotation mark.
        case '-', '`', '\'' -> out.append("{}").append(c);
        default -> out.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return out.toString();
  }
}
