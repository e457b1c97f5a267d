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

  public static boolean suits(Term term) {
    return bits(term, 0) <= MOST_BITS;
  }

  /** Jumps unless every label that the terms read is an inline integer. Needs an empty stack. */
  public static void guard(Assembler code, Label otherwise, Term... terms) {
    for (Term leaf : Terms.leaves(terms)) {
      if (leaf instanceof Term.LabelOf label) {
        code.packed(label.item(), PackedLabel.LABEL_BITS);
        code.callStatic(PackedLabel.class, "isInline", "(J)Z");
        code.jump(Opcodes.IFEQ, otherwise);
      }
    }
  }

  /** Pushes the value, as a {@code long}. */
  public static void push(Assembler code, Term term) {
    for (Term operand : Terms.children(term)) {
      push(code, operand);
    }
    if (term instanceof Term.Constant constant) {
      code.pushLong(constant.value().integer());
    } else if (term instanceof Term.LabelOf label) {
      code.packed(label.item(), PackedLabel.LABEL_BITS);
      code.callStatic(PackedLabel.class, "inlineInteger", "(J)J");
    } else if (term instanceof Term.Degree degree) {
      code.ask(degree.incoming() ? "inDegree" : "outDegree", degree.node());
      code.op(Opcodes.I2L);
    } else if (term instanceof Term.Binary binary) {
      code.op(
          switch (binary.operator()) {
            case PLUS -> Opcodes.LADD;
            case MINUS -> Opcodes.LSUB;
            case TIMES -> Opcodes.LMUL;
            default -> Opcodes.LDIV;
          });
    } else {
      code.op(Opcodes.LNEG);
    }
  }

  /** The signed bits that the value needs at most; too many if the term does not suit. */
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
        case DIVIDE ->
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
