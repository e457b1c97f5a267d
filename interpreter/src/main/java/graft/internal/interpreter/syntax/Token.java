package graft.internal.interpreter.syntax;

/** The kinds of token. A keyword is a {@link #WORD}: only the parser knows where it is special. */
enum Token {
  WORD("a word"),
  QUOTED("a name"),
  STRING("a string"),
  INT("an integer"),
  /** One of the paper's symbols for a keyword, such as ∃. */
  SYMBOL("a symbol"),
  OPEN_PAREN("'('"),
  CLOSE_PAREN("')'"),
  OPEN_BRACE("'{'"),
  CLOSE_BRACE("'}'"),
  OPEN_BRACKET("'['"),
  CLOSE_BRACKET("']'"),
  COMMA("','"),
  DOT("'.'"),
  COLON("':'"),
  SEMICOLON("';'"),
  HASH("'#'"),
  BAR("'|'"),
  BANG("'!'"),
  MINUS("'-'"),
  DASHES("'--'"),
  RIGHT_ARROW("'->'"),
  LEFT_ARROW("'<-'"),
  IS("'='"),
  EQUAL("'=='"),
  UNEQUAL("'!='"),
  IMPLIES("'=>'"),
  IFF("'<=>'"),
  /** A sign that only terms and their comparisons use. */
  OPERATOR("an operator"),
  /** Text that is no token. */
  FAULT("a fault"),
  END("the end of the input");

  final String description;

  Token(String description) {
    this.description = description;
  }
}
