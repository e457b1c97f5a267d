package graft.internal.interpreter.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Tells a term from a condition where both could start, by the token after the first operand: no
 * operator of terms can follow a condition. Each parenthesis is looked at once, however deep.
 */
final class TermLookahead {
  private final Lexer lexer;

  /** The opening parentheses before {@link #scanned} whose group an operator follows. */
  private final Set<Integer> operands = new HashSet<>();

  private int scanned;

  TermLookahead(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Whether the cursor, which is where a condition starts, is at a comparison. */
  boolean atComparison() {
    if (lexer.at(Token.OPEN_PAREN)) {
      return opensOperand(lexer.start);
    } else if (lexer.at(Token.STRING) || lexer.at(Token.MINUS) || lexer.at(Token.DASHES)) {
      return true;
    }
    Lexer next = lexer.next();
    if (lexer.at(Token.INT)) {
      return !next.at("in");
    } else if (!lexer.atName()) {
      return false;
    } else if (!next.at(Token.OPEN_PAREN)) {
      return continuesTerm(next);
    }
    return opensOperand(next.start) || (TermParser.isFunction(lexer.text()) && !opensNodes(next));
  }

  /** Whether the parenthesis could hold the arguments of a constraint. */
  private static boolean opensNodes(Lexer open) {
    Lexer first = open.next();
    Lexer second = first.next();
    return (first.atName() || first.at(Token.INT))
        && (second.at(Token.COMMA) || second.at(Token.CLOSE_PAREN));
  }

  private boolean opensOperand(int open) {
    if (open >= scanned) {
      Lexer ahead = new Lexer(lexer.bytes, open);
      Deque<Integer> unclosed = new ArrayDeque<>();
      do {
        boolean closes = ahead.at(Token.CLOSE_PAREN);
        if (ahead.at(Token.OPEN_PAREN)) {
          unclosed.push(ahead.start);
        }
        ahead.advance();
        if (closes) {
          int start = unclosed.pop();
          if (continuesTerm(ahead)) {
            operands.add(start);
          }
        }
      } while (!unclosed.isEmpty() && !ahead.at(Token.END));
      scanned = ahead.start;
    }
    return operands.contains(open);
  }

  private static boolean continuesTerm(Lexer after) {
    return switch (after.token) {
      case OPERATOR, EQUAL, UNEQUAL, IS, MINUS, DASHES, LEFT_ARROW, COLON, OPEN_BRACKET -> true;
      default -> false;
    };
  }
}
