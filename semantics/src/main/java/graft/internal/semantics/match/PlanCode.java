package graft.internal.semantics.match;

import graft.internal.semantics.bytecode.Assembler;
import graft.internal.semantics.bytecode.EdgeWalks;
import graft.internal.semantics.bytecode.GeneratedCode;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.limit.Meter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a plan into nested loops of JVM bytecode that stop at the match which its {@link
 * PlanInterpreter} finds first. Each operation falls through when it has nothing more to propose,
 * and the last one jumps to {@code found}.
 */
final class PlanCode {
  /** The JVM does not optimise long methods. */
  private static final int MOST_OPS = 48;

  final Assembler code;
  final MatchEnvironment env;
  private int room = MOST_OPS;

  private PlanCode(Assembler code, MatchEnvironment env) {
    this.code = code;
    this.env = env;
  }

  /** The compiled plan, or null if it is too large, or not of a kind that compiles. */
  static @Nullable GeneratedCode of(List<PlanOp> ops, Context inner, MatchEnvironment env) {
    int width = inner.width();
    for (PlanOp op : ops) {
      if (op instanceof PlanOp.Filter filter) {
        width = Math.max(width, env.slotUsage(filter.condition()).width());
      }
    }
    PlanCode plan = new PlanCode(new Assembler(env.graph(), inner.width(), width), env);
    if (!plan.admit(ops)) {
      return null;
    }
    Label found = new Label();
    plan.emit(ops, inner, found);
    plan.code.returnBoolean(false);
    plan.code.place(found);
    plan.code.returnBoolean(true);
    return plan.code.finish();
  }

  /** Takes room for the operations, and tells whether they can be emitted. */
  boolean admit(List<PlanOp> ops) {
    for (PlanOp op : ops) {
      if (op instanceof PlanOp.Neighbour || op instanceof PlanOp.AlongPath) {
        return false;
      }
    }
    return take(ops.size());
  }

  boolean take(int size) {
    boolean fits = size <= room;
    room -= fits ? size : 0;
    return fits;
  }

  void emit(List<PlanOp> ops, Context inner, Label found) {
    if (ops.isEmpty()) {
      code.jump(Opcodes.GOTO, found);
      return;
    }
    PlanOp op = ops.get(0);
    Label done = new Label();
    Label again = done;
    if (op instanceof PlanOp.TestItem test) {
      testItem(test, done);
    } else if (op instanceof PlanOp.Filter filter) {
      Label passed = new Label();
      new FilterCode(this, inner).emit(filter.condition(), passed, done);
      code.place(passed);
    } else if (op instanceof PlanOp.Ends ends) {
      again = ends(ends, done);
    } else {
      again = loop(op, done);
    }
    emit(ops.subList(1, ops.size()), inner, found);
    code.jump(Opcodes.GOTO, again);
    code.place(done);
  }

  /** Opens a loop over the proposals of an operation, and returns where it goes on to the next. */
  private Label loop(PlanOp op, Label done) {
    int slot =
        op instanceof PlanOp.Scan scan
            ? scan.slot()
            : op instanceof PlanOp.Follow follow ? follow.edge() : ((PlanOp.Between) op).edge();
    Label again = new Label();
    Label test = new Label();
    proposal(op, -1);
    code.jump(Opcodes.GOTO, test);
    code.place(again);
    proposal(op, slot);
    code.place(test);
    code.bind(slot);
    code.item(slot);
    code.jump(Opcodes.IFLT, done);
    if (!(op instanceof PlanOp.Between)) {
      code.constant(Meter.class, env.meter());
      code.call(Meter.class, "tick");
    }
    if (op instanceof PlanOp.Follow follow) {
      farEnd(follow);
      code.bind(follow.to());
    }
    return again;
  }

  /** Pushes the first item that is proposed, or the one after that in the slot {@code last}. */
  private void proposal(PlanOp op, int last) {
    if (op instanceof PlanOp.Follow follow && follow.direction() != Direction.BOTH) {
      code.callOnItem(
          (last < 0 ? "first" : "next") + (follow.direction() == Direction.OUT ? "Out" : "In"),
          last < 0 ? follow.from() : last);
    } else if (op instanceof PlanOp.Follow follow) {
      code.graph();
      code.item(follow.from());
      previous(last);
      code.call(EdgeWalks.class, "around");
    } else if (op instanceof PlanOp.Between between) {
      code.graph();
      code.constant(Meter.class, env.meter());
      code.item(between.source());
      code.item(between.target());
      previous(last);
      code.call(EdgeWalks.class, between.directed() ? "between" : "joining");
    } else {
      PlanOp.Scan scan = (PlanOp.Scan) op;
      code.constant(
          ItemSet.class, env.graph().index(Slot.sort(scan.slot()), scan.mask(), scan.bits()));
      previous(last);
      code.push(1);
      code.op(Opcodes.IADD);
      code.call(ItemSet.class, "next");
    }
  }

  private void previous(int slot) {
    if (slot < 0) {
      code.push(-1);
    } else {
      code.item(slot);
    }
  }

  private void farEnd(PlanOp.Follow follow) {
    if (follow.direction() != Direction.BOTH) {
      code.callOnItem(follow.direction() == Direction.OUT ? "target" : "source", follow.edge());
      return;
    }
    code.graph();
    code.item(follow.edge());
    code.item(follow.from());
    code.call(EdgeWalks.class, "otherEnd");
  }

  private Label ends(PlanOp.Ends ends, Label done) {
    boolean loop = ends.source() == ends.target();
    code.callOnItem("source", ends.edge());
    code.callOnItem("target", ends.edge());
    code.jump(loop ? Opcodes.IF_ICMPNE : Opcodes.IF_ICMPEQ, done);
    bindEnds(ends.edge(), ends.source(), ends.target());
    if (loop || ends.directed()) {
      return done;
    }
    Label turn = new Label();
    Label body = new Label();
    code.jump(Opcodes.GOTO, body);
    code.place(turn);
    code.callOnItem("source", ends.edge());
    code.item(ends.source());
    code.jump(Opcodes.IF_ICMPNE, done);
    bindEnds(ends.edge(), ends.target(), ends.source());
    code.place(body);
    return turn;
  }

  private void bindEnds(int edge, int source, int target) {
    code.callOnItem("source", edge);
    code.bind(source);
    code.callOnItem("target", edge);
    code.bind(target);
  }

  private void testItem(PlanOp.TestItem test, Label rejected) {
    for (int other : test.others()) {
      code.item(other);
      code.item(test.slot());
      code.jump(Opcodes.IF_ICMPEQ, rejected);
    }
    if (test.mask() != 0) {
      jumpUnlessFits(test.slot(), test.mask(), test.bits(), rejected);
    }
    if (test.degree() >= 0) {
      code.callOnItem("outDegree", test.slot());
      code.callOnItem("inDegree", test.slot());
      code.op(Opcodes.IADD);
      code.push(test.degree());
      code.jump(Opcodes.IF_ICMPNE, rejected);
    }
  }

  void jumpUnlessFits(int slot, long mask, long bits, Label otherwise) {
    code.packed(slot, mask);
    code.pushLong(bits);
    code.op(Opcodes.LCMP);
    code.jump(Opcodes.IFNE, otherwise);
  }
}
