package graft.internal.semantics.bytecode;

import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.PackedLabel;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Code for the terms that cannot overflow while each label that they read is an inline integer. For
 * any other label the code jumps to the caller's general case.
 */
public final class IntegerCode {
  private static final int LABEL_BITS = 59;
  private static final int MOST_BITS = 64;
  private static final int MOST_DEPTH = 5;

  private IntegerCode() {}

  public static boolean supports(Term term) {
    return bits(term, 0) <= MOST_BITS;
  }

  /** Jumps unless every label that the terms read is an inline integer. Needs an empty stack. */
  public static void guard(Assembler code, Label otherwise, Term... terms) {
    for (Term leaf : Terms.leaves(terms)) {
      if (leaf instanceof Term.LabelOf label) {
        code.packed(label.item(), PackedLabel.LABEL_BITS);
        code.call(PackedLabel.class, "isInline");
        code.jump(Opcodes.IFEQ, otherwise);
      }
    }
  }

  /** Pushes the value of a supported term, as a {@code long}. */
  public static void push(Assembler code, Term term) {
    for (Term operand : Terms.children(term)) {
      push(code, operand);
    }
    int last =
        switch (term.kind()) {
          case CONSTANT -> {
            code.pushLong(((Term.Constant) term).value().integer());
            yield Opcodes.NOP;
          }
          case LABEL_OF -> {
            code.packed(Terms.slot(term), PackedLabel.LABEL_BITS);
            code.call(PackedLabel.class, "inlineInteger");
            yield Opcodes.NOP;
          }
          case DEGREE -> {
            code.callOnItem(
                ((Term.Degree) term).incoming() ? "inDegree" : "outDegree", Terms.slot(term));
            yield Opcodes.I2L;
          }
          case UNARY -> Opcodes.LNEG;
          case BINARY ->
              switch (((Term.Binary) term).operator()) {
                case PLUS -> Opcodes.LADD;
                case MINUS -> Opcodes.LSUB;
                case TIMES -> Opcodes.LMUL;
                case DIVIDE -> Opcodes.LDIV;
                case REMAINDER -> Opcodes.LREM;
                case JOIN_STRINGS, JOIN_LISTS ->
                    throw new IllegalArgumentException("not arithmetic");
              };
          case INDEX, SLICE -> throw new IllegalArgumentException("not arithmetic");
        };
    if (last != Opcodes.NOP) {
      code.op(last);
    }
  }

  /** The signed bits that the value needs at most; too many for any term that is not listed. */
  private static int bits(Term term, int depth) {
    int unsuitable = MOST_BITS + 1;
    if (depth > MOST_DEPTH) {
      return unsuitable;
    } else if (term instanceof Term.Constant constant && constant.value().isInteger()) {
      long value = constant.value().integer();
      return Long.SIZE + 1 - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
    } else if (term instanceof Term.LabelOf) {
      return LABEL_BITS;
    } else if (term instanceof Term.Degree) {
      return Integer.SIZE;
    } else if (term instanceof Term.Unary unary && unary.function() == Term.Function.NEGATE) {
      return bits(unary.operand(), depth + 1) + 1;
    } else if (term instanceof Term.Binary binary) {
      int left = bits(binary.left(), depth + 1);
      int right = bits(binary.right(), depth + 1);
      return switch (binary.operator()) {
        case PLUS, MINUS -> Math.max(left, right) + 1;
        case TIMES -> left + right;
        case DIVIDE, REMAINDER ->
            binary.right() instanceof Term.Constant divisor
                    && divisor.value().isInteger()
                    && divisor.value().integer() > 0
                ? left
                : unsuitable;
        default -> unsuitable;
      };
    }
    return unsuitable;
  }
}
