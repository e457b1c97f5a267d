package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.Nesting;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.gp2.Tokens.Kind;
import graft.internal.interpreter.gp2.Tokens.Token;
import graft.internal.semantics.condition.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The grammar of a rule and its condition, one method for each production. */
final class RuleParser {
  private static final int MOST_ITEMS = 1000;
  private static final Set<String> AFTER_A_TERM =
      Set.of("+", "-", "*", "/", ".", ":", "=", "!=", "<", "<=", ">", ">=");

  private final Tokens tokens;
  private final Nesting nesting;
  private final LabelParser labels;

  RuleParser(Tokens tokens, Nesting nesting) {
    this.tokens = tokens;
    this.nesting = nesting;
    labels = new LabelParser(tokens, nesting);
  }

  Gp2Tree.Schema rule() {
    Token name = tokens.next();
    List<Gp2Tree.Variable> variables = variables();
    Gp2Tree.Side left = side();
    tokens.expect("=>");
    Gp2Tree.Side right = side();
    tokens.expect("interface");
    tokens.expect("=");
    tokens.expect("{");
    List<Token> kept = new ArrayList<>();
    if (!tokens.at("}")) {
      do {
        kept.add(tokens.id("a node"));
      } while (tokens.accept(","));
    }
    tokens.expect("}");
    return new Gp2Tree.Schema(
        name, variables, left, right, kept, tokens.accept("where") ? junction(false) : null);
  }

  private List<Gp2Tree.Variable> variables() {
    List<Gp2Tree.Variable> variables = new ArrayList<>();
    tokens.expect("(");
    while (!tokens.accept(")")) {
      List<Token> names = new ArrayList<>();
      do {
        names.add(tokens.variable());
      } while (tokens.accept(","));
      tokens.expect(":");
      Gp2Tree.Type type = Gp2Tree.Type.named(tokens.peek().text());
      if (type == null) {
        throw tokens.expected(
            "a type (int, char, string, atom or list)", "int", "char", "string", "atom", "list");
      }
      tokens.next();
      for (Token name : names) {
        variables.add(new Gp2Tree.Variable(name, type));
      }
      if (!tokens.accept(";") && !tokens.at(")")) {
        throw tokens.expected("';' or ')'");
      }
    }
    return variables;
  }

  private Gp2Tree.Side side() {
    int at = tokens.peek().at();
    tokens.expect("[");
    if (position()) {
      tokens.expect("|");
    }
    List<Gp2Tree.Node> nodes = new ArrayList<>();
    while (opensItem("|", "a node")) {
      Token id = tokens.id("a node");
      boolean root = flag("R");
      nodes.add(new Gp2Tree.Node(id, root, labels.marked()));
      position();
      tokens.expect(")");
    }
    List<Gp2Tree.Edge> edges = new ArrayList<>();
    while (opensItem("]", "an edge")) {
      Token id = tokens.id("an edge");
      boolean bidirectional = flag("B");
      Token source = tokens.id("the source node");
      tokens.expect(",");
      Token target = tokens.id("the target node");
      tokens.expect(",");
      edges.add(new Gp2Tree.Edge(id, bidirectional, source, target, labels.marked()));
      tokens.expect(")");
    }
    if (nodes.size() + edges.size() > MOST_ITEMS) {
      throw new SyntaxError(
          at, "a side of a rule may have at most " + MOST_ITEMS + " nodes and edges");
    }
    return new Gp2Tree.Side(nodes, edges);
  }

  private boolean opensItem(String closing, String what) {
    if (tokens.accept(closing)) {
      return false;
    } else if (!tokens.accept("(")) {
      throw tokens.expected(what + " or '" + closing + "'");
    }
    return true;
  }

  /** What follows an id: perhaps the letter in parentheses, and a comma. */
  private boolean flag(String letter) {
    boolean present = tokens.accept("(");
    if (present) {
      tokens.expect(letter);
      tokens.expect(")");
    }
    tokens.expect(",");
    return present;
  }

  /** Skips an editor's {@code <x, y>}, if there is one. */
  private boolean position() {
    if (!tokens.accept("<")) {
      return false;
    }
    for (String closing : List.of(",", ">")) {
      if (!tokens.accept("-")) {
        tokens.accept("+");
      }
      tokens.accept(".");
      if (!tokens.at(Kind.INTEGER) && !tokens.at(Kind.DECIMAL)) {
        throw tokens.expected("a coordinate");
      }
      tokens.next();
      tokens.expect(closing);
    }
    return true;
  }

  private Gp2Tree.Test junction(boolean all) {
    List<Gp2Tree.Test> operands = new ArrayList<>();
    do {
      operands.add(all ? unary() : junction(true));
    } while (tokens.accept(all ? "and" : "or"));
    return operands.size() == 1 ? operands.get(0) : new Gp2Tree.Junction(all, operands);
  }

  private Gp2Tree.Test unary() {
    nesting.enter(1, tokens.peek().at());
    Gp2Tree.Test test = tokens.accept("not") ? new Gp2Tree.Negation(unary()) : primary();
    nesting.leave(1);
    return test;
  }

  private Gp2Tree.Test primary() {
    Gp2Tree.Type type = Gp2Tree.Type.named(tokens.peek().text());
    Gp2Tree.Test test;
    if (type != null && type != Gp2Tree.Type.LIST) {
      tokens.next();
      tokens.expect("(");
      test = new Gp2Tree.TypeTest(type, tokens.variable());
    } else if (tokens.accept("edge")) {
      tokens.expect("(");
      Token source = tokens.id("the source node");
      tokens.expect(",");
      Token target = tokens.id("the target node");
      test = new Gp2Tree.EdgeTest(source, target, tokens.accept(",") ? labels.marked() : null);
    } else if (tokens.at("(") && !opensTerm()) {
      tokens.next();
      test = junction(false);
    } else {
      return comparison();
    }
    tokens.expect(")");
    return test;
  }

  /** Tells {@code (a + b) < c} from {@code (a < c)} by what follows the closing parenthesis. */
  private boolean opensTerm() {
    int ahead = 1;
    for (int open = 1; open > 0 && tokens.peek(ahead).kind() != Kind.END; ahead++) {
      open += tokens.peek(ahead).is("(") ? 1 : tokens.peek(ahead).is(")") ? -1 : 0;
    }
    return AFTER_A_TERM.contains(tokens.peek(ahead).text());
  }

  private Gp2Tree.Test comparison() {
    List<Gp2Tree.Expression> left = labels.list();
    Token sign = tokens.peek();
    for (Relation relation : Relation.values()) {
      if (tokens.accept(relation == Relation.EQUAL ? "=" : relation.symbol())) {
        if (sign.is("=") && tokens.at("=")) {
          throw new SyntaxError(sign.at(), "in GP 2, equality is written '='");
        }
        List<Gp2Tree.Expression> right = labels.list();
        if (relation.isOrder() && (left.size() != 1 || right.size() != 1)) {
          throw new SyntaxError(sign.at(), sign.quoted() + " compares integers, not lists");
        }
        return new Gp2Tree.Comparison(relation, left, right);
      }
    }
    throw tokens.expected("a comparison (=, !=, <, <=, > or >=)");
  }
}
