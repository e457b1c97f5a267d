package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the nodes and edges of graphs and patterns. It leaves the last item in its fields, so that
 * a large graph is read without an object for each one.
 */
final class ItemParser {
  private static final String WHOLE =
      "a computed label is a whole label; join its parts inside the braces, as in :{1:label(a)}";

  private static final Mark[] MARKS = Mark.values();
  private static final String[] FLAGS = {
    "unmarked", "red", "green", "blue", "grey", "dashed", "root", "unrooted"
  };

  /** Where the item starts. */
  int at;

  /** The bytes of its name, with any backquotes; an empty range if it has none. */
  int nameFrom;

  int nameTo;

  /** The parts of a {@link PackedLabel} that are written on it, and their values. */
  long mask;

  long bits;

  /** Reads computed labels; null but in a right side. */
  private @Nullable TermParser terms;

  /** Whether a label is a test here, as in a condition or a left side. */
  private boolean testing;

  private List<Label> alternatives = List.of();
  private Syntax.@Nullable Expression computed;
  private final Lexer lexer;
  private final NameTable spellings = new NameTable();
  private long[] labelOfSpelling = new long[8];

  ItemParser(Lexer lexer) {
    this.lexer = lexer;
  }

  void node() {
    at = lexer.start;
    if (!lexer.accept(Token.OPEN_PAREN)) {
      throw lexer.expected("a node, such as (a)");
    }
    inner(Sort.NODE);
    lexer.expect(Token.CLOSE_PAREN);
  }

  /** Reads an edge, if there is one. */
  Syntax.@Nullable Direction edge() {
    at = lexer.start;
    nameTo = nameFrom;
    mask = 0;
    bits = 0;
    computed = null;
    alternatives = List.of();
    if (lexer.accept(Token.RIGHT_ARROW)) {
      return Syntax.Direction.FORWARD;
    } else if (lexer.accept(Token.DASHES)) {
      return Syntax.Direction.EITHER;
    } else if (lexer.accept(Token.LEFT_ARROW)) {
      if (lexer.at(Token.OPEN_BRACKET)) {
        brackets();
        lexer.expect(Token.MINUS);
      }
      return Syntax.Direction.BACKWARD;
    } else if (!lexer.accept(Token.MINUS)) {
      return null;
    }
    brackets();
    if (lexer.accept(Token.RIGHT_ARROW)) {
      return Syntax.Direction.FORWARD;
    } else if (lexer.accept(Token.MINUS)) {
      return Syntax.Direction.EITHER;
    }
    throw lexer.expected("'->' or '-'");
  }

  /** A pattern whose labels are tests. */
  List<Syntax.Chain> pattern() {
    testing = true;
    try {
      return chains();
    } finally {
      testing = false;
    }
  }

  /** {@code pattern = chain { "," chain }}. */
  private List<Syntax.Chain> chains() {
    List<Syntax.Chain> chains = new ArrayList<>();
    do {
      node();
      Syntax.Item first = item();
      List<Syntax.Link> links = new ArrayList<>();
      for (Syntax.Direction direction = edge(); direction != null; direction = edge()) {
        Syntax.Item edge = item();
        node();
        links.add(new Syntax.Link(edge, direction, item()));
      }
      chains.add(new Syntax.Chain(first, links));
    } while (lexer.accept(Token.COMMA));
    if (lexer.at(Token.OPEN_PAREN)) {
      throw lexer.expected("',' or an edge between two nodes");
    }
    return chains;
  }

  /** A pattern whose labels may be computed. */
  List<Syntax.Chain> rightSide(TermParser labels) {
    terms = labels;
    try {
      return chains();
    } finally {
      terms = null;
    }
  }

  /** What follows the colon of a label. */
  Label label() {
    return PackedLabel.label(packedLabel());
  }

  /** What two mentions of an item disagree on, given the mask of what both state. */
  static @Nullable String clash(long sharedMask, long packed, long otherPacked) {
    long differing = sharedMask & (packed ^ otherPacked);
    if ((differing & PackedLabel.LABEL_BITS) != 0) {
      return "has two labels, "
          + Spelling.label(PackedLabel.label(packed))
          + " and "
          + Spelling.label(PackedLabel.label(otherPacked));
    } else if ((differing & PackedLabel.MARK_BITS) != 0) {
      return "has two marks, #"
          + PackedLabel.mark(packed).word()
          + " and #"
          + PackedLabel.mark(otherPacked).word();
    }
    return differing == 0 ? null : "is both #root and #unrooted";
  }

  static LabelSpec spec(long mask, long bits) {
    return new LabelSpec(
        (mask & PackedLabel.LABEL_BITS) != 0 ? PackedLabel.label(bits) : null,
        (mask & PackedLabel.MARK_BITS) != 0 ? PackedLabel.mark(bits) : null,
        (mask & PackedLabel.ROOT_BIT) != 0 ? Boolean.valueOf(PackedLabel.isRoot(bits)) : null);
  }

  private Syntax.Item item() {
    Syntax.Name name = nameFrom == nameTo ? null : new Lexer(lexer.bytes, nameFrom).item("a name");
    return new Syntax.Item(name, spec(mask, bits), alternatives, computed, at);
  }

  private void brackets() {
    if (!lexer.accept(Token.OPEN_BRACKET)) {
      throw new SyntaxError(
          at, "expected an edge: '->', '<-', '--' or one with brackets, '-[e]->'");
    }
    inner(Sort.EDGE);
    lexer.expect(Token.CLOSE_BRACKET);
  }

  private void inner(Sort sort) {
    nameFrom = lexer.start;
    nameTo = nameFrom;
    mask = 0;
    bits = 0;
    computed = null;
    alternatives = List.of();
    if (lexer.at(Token.WORD) || lexer.at(Token.INT) || lexer.at(Token.QUOTED)) {
      nameTo = lexer.end;
      lexer.advance();
    }
    if (lexer.accept(Token.COLON)) {
      if (terms != null && lexer.accept(Token.OPEN_BRACE)) {
        computed = terms.term();
        lexer.expect(Token.CLOSE_BRACE);
        if (lexer.at(Token.COLON)) {
          throw lexer.error(WHOLE);
        }
      } else {
        mask = PackedLabel.LABEL_BITS;
        bits = packedLabel();
      }
      if (lexer.at(Token.BAR)) {
        alternatives();
      }
    }
    while (lexer.accept(Token.HASH)) {
      flag(sort);
    }
  }

  /** Reads the labels after the first, which is in {@link #bits}. */
  private void alternatives() {
    if (!testing) {
      throw lexer.error(
          "this item gets its label, so write just one;"
              + " alternatives are a test, for a condition or a rule's left side");
    }
    List<Label> labels = new ArrayList<>(List.of(PackedLabel.label(bits)));
    while (lexer.accept(Token.BAR)) {
      labels.add(label());
    }
    alternatives = labels;
    mask = 0;
    bits = 0;
  }

  private void flag(Sort sort) {
    if (lexer.at("root") || lexer.at("unrooted")) {
      if (sort == Sort.EDGE) {
        throw lexer.error("only a node can be #" + lexer.text());
      }
      addFlag(PackedLabel.ROOT_BIT, lexer.at("root") ? PackedLabel.ROOT_BIT : 0);
      return;
    }
    for (Mark mark : MARKS) {
      if (lexer.at(FLAGS[mark.ordinal()])) {
        addFlag(PackedLabel.MARK_BITS, mark.ordinal());
        return;
      }
    }
    throw lexer.expected("a flag (" + String.join(", ", FLAGS) + ")", FLAGS);
  }

  private void addFlag(long part, long value) {
    String clash = clash(mask & part, bits, value);
    if (clash != null) {
      throw lexer.error("this item " + clash);
    }
    mask |= part;
    bits |= value;
    lexer.advance();
  }

  private long packedLabel() {
    if (lexer.accept("empty")) {
      return PackedLabel.BLANK;
    }
    long first = packedAtom();
    if (!lexer.at(Token.COLON)) {
      return first;
    }
    List<Atom> atoms = new ArrayList<>(PackedLabel.label(first).atoms());
    while (lexer.accept(Token.COLON)) {
      if (lexer.at("empty")) {
        throw lexer.error("'empty' is a whole label; the string is written \"empty\"");
      }
      atoms.addAll(PackedLabel.label(packedAtom()).atoms());
    }
    return PackedLabel.of(new Label(atoms));
  }

  private long packedAtom() {
    if (lexer.at(Token.OPEN_BRACE)) {
      throw lexer.error(
          terms != null
              ? WHOLE
              : "only a rule's right side can compute a label; a condition can compare one, as in label(a) == 1");
    } else if (!lexer.at(Token.WORD) && !lexer.at(Token.STRING)) {
      return PackedLabel.ofInteger(lexer.integer("a label (a word, a string or an integer)"));
    }
    int spelling = spellings.intern(lexer.bytes, lexer.start, lexer.end);
    if (spelling >= labelOfSpelling.length) {
      labelOfSpelling = Arrays.copyOf(labelOfSpelling, 2 * spelling);
    }
    if (labelOfSpelling[spelling] == PackedLabel.BLANK) {
      String text = lexer.at(Token.WORD) ? lexer.text() : lexer.string();
      labelOfSpelling[spelling] = PackedLabel.of(Label.of(text));
    }
    lexer.advance();
    return labelOfSpelling[spelling];
  }
}
