package graft.internal.interpreter.syntax;

/** What was being read where an error arose. The same text can call for other advice in each. */
enum ParseContext {
  /** The start of a declaration. */
  FILE,
  /** A declaration before its body. */
  HEAD,
  GRAPH,
  LEFT,
  RIGHT,
  CONDITION,
  MSO,
  COMMAND,
  /** A name that the grammar accepts, but that stands for nothing of the wanted kind. */
  NAME,
  /** Anything in a GP 2 file. */
  GP2;

  /**
   * The construct at an offset, where this one starts at {@code from}. It is found from the tokens,
   * after the error, so that the parsers keep no state for it.
   */
  ParseContext at(byte[] bytes, int from, int offset) {
    Lexer lexer = new Lexer(bytes, from);
    boolean graph = lexer.at("graph");
    ParseContext body = lexer.at("rule") ? LEFT : COMMAND;
    ParseContext inner = this;
    int openInClause = 0;
    for (; lexer.start < offset && inner != GRAPH; lexer.advance()) {
      boolean opens = lexer.at(Token.OPEN_BRACE);
      if (inner == FILE) {
        inner = HEAD;
      } else if (inner == HEAD && opens) {
        inner = graph ? GRAPH : body;
      } else if (inner == LEFT && lexer.at(Token.IMPLIES)) {
        inner = RIGHT;
      } else if (inner.opensCondition(lexer) || (inner == MSO && lexer.at(Token.CLOSE_BRACE))) {
        inner = CONDITION;
      } else if (inner == CONDITION && lexer.at("mso") && lexer.next().at(Token.OPEN_BRACE)) {
        inner = MSO;
      } else if (inner == CONDITION && opens) {
        inner = COMMAND;
      } else if (inner == COMMAND && opensClause(lexer)) {
        inner = CONDITION;
        openInClause = 1;
        lexer.advance();
      } else if (openInClause > 0 && lexer.at(Token.OPEN_PAREN)) {
        openInClause++;
      } else if (openInClause > 0 && lexer.at(Token.CLOSE_PAREN) && --openInClause == 0) {
        inner = COMMAND;
      }
    }
    return inner;
  }

  private boolean opensCondition(Lexer lexer) {
    return this == HEAD
        ? lexer.at(Token.IS) || lexer.at("requires") || lexer.at("ensures")
        : this == RIGHT && (lexer.at("where") || lexer.at("after"));
  }

  private static boolean opensClause(Lexer lexer) {
    return (lexer.at("assert") || lexer.at("invariant")) && lexer.next().at(Token.OPEN_PAREN);
  }
}
