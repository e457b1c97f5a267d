package graft.internal.semantics.match;

import graft.internal.semantics.bytecode.Assembler;
import graft.internal.semantics.bytecode.IntegerCode;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchQuery;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Compiles a plan's filter into jumps. What it has no code for, it leaves to the evaluator. */
final class FilterCode {
  private final PlanCode plan;
  private final Assembler code;
  private final Context context;

  FilterCode(PlanCode plan, Context context) {
    this.plan = plan;
    this.context = context;
    code = plan.code;
  }

  void emit(Condition located, Label yes, Label no) {
    Condition condition = Conditions.bare(located);
    if (condition instanceof Condition.Not not) {
      emit(not.operand(), no, yes);
    } else if (condition instanceof Condition.HasLabel test) {
      plan.jumpUnlessFits(test.item(), test.spec().mask(), test.spec().bits(), no);
      code.jump(Opcodes.GOTO, yes);
    } else if (condition instanceof Condition.Compare compare
        && IntegerCode.supports(compare.left())
        && IntegerCode.supports(compare.right())) {
      compare(compare, yes, no);
    } else if ((condition instanceof Condition.And || condition instanceof Condition.Or)
        && plan.take(Conditions.children(condition).size())) {
      boolean all = condition instanceof Condition.And;
      for (Condition operand : Conditions.children(condition)) {
        Label next = new Label();
        emit(operand, all ? next : yes, all ? no : next);
        code.place(next);
      }
      code.jump(Opcodes.GOTO, all ? yes : no);
    } else if (!(condition instanceof Condition.Exists exists && nested(exists, yes, no))) {
      general(condition, yes, no);
    }
  }

  /** A search that scans is not inlined: it chooses its start, and counts first. */
  private boolean nested(Condition.Exists exists, Label yes, Label no) {
    Pattern pattern = exists.pattern();
    List<PlanOp> ops = Planner.plan(new MatchQuery(pattern, exists.body()), plan.env);
    if (PlanMatcher.startsByScanning(ops)
        || !new CardinalityPrune(pattern, plan.env.graph()).isTrivial()
        || !plan.admit(ops)) {
      return false;
    }
    plan.emit(ops, pattern.inner(), yes);
    code.jump(Opcodes.GOTO, no);
    return true;
  }

  private void compare(Condition.Compare compare, Label yes, Label no) {
    Label otherLabels = new Label();
    IntegerCode.guard(code, otherLabels, compare.left(), compare.right());
    IntegerCode.push(code, compare.left());
    IntegerCode.push(code, compare.right());
    code.op(Opcodes.LCMP);
    code.jump(
        switch (compare.relation()) {
          case EQUAL -> Opcodes.IFEQ;
          case UNEQUAL -> Opcodes.IFNE;
          case LESS -> Opcodes.IFLT;
          case AT_MOST -> Opcodes.IFLE;
          case GREATER -> Opcodes.IFGT;
          case AT_LEAST -> Opcodes.IFGE;
        },
        yes);
    code.jump(Opcodes.GOTO, no);
    code.place(otherLabels);
    general(compare, yes, no);
  }

  private void general(Condition condition, Label yes, Label no) {
    code.constant(CompiledCondition.class, plan.env.inPlace(condition, context));
    code.slots();
    code.call(CompiledCondition.class, "holds");
    code.jump(Opcodes.IFNE, yes);
    code.jump(Opcodes.GOTO, no);
  }
}
