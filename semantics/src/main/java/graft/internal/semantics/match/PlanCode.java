package graft.internal.semantics.match;

import graft.internal.semantics.bytecode.Assembler;
import graft.internal.semantics.bytecode.EdgeWalks;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.limit.Meter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a plan into nested loops of JVM bytecode that stop at the match which its {@link
 * PlanInterpreter} finds first. Each move falls through when it has nothing more to propose, and
 * the last one jumps to {@code found}.
 */
final class PlanCode {
  /** The JVM does not optimise long methods. */
  private static final int MOST_MOVES = 48;

  private static final String GRAPH = "Lgraft/internal/semantics/graph/HostGraph;";
  private static final String METER = "Lgraft/internal/semantics/limit/Meter;";

  final Assembler code;
  final MatchEnvironment workspace;
  private int room = MOST_MOVES;

  private PlanCode(Assembler code, MatchEnvironment workspace) {
    this.code = code;
    this.workspace = workspace;
  }

  /** The compiled plan, or null if it is too large, or not of a kind that compiles. */
  static @Nullable CompiledCondition of(
      List<PlanOp> moves, Context inner, MatchEnvironment workspace) {
    int width = inner.width();
    for (PlanOp move : moves) {
      if (move instanceof PlanOp.Filter filter) {
        width = Math.max(width, workspace.footprint(filter.condition()).width());
      }
    }
    PlanCode plan = new PlanCode(new Assembler(workspace.graph(), inner.width(), width), workspace);
    if (!plan.admit(moves)) {
      return null;
    }
    Label found = new Label();
    plan.emit(moves, inner, found);
    plan.code.answer(false);
    plan.code.place(found);
    plan.code.answer(true);
    return plan.code.finish();
  }

  /** Takes room for the moves, and tells whether they can be emitted. */
  boolean admit(List<PlanOp> moves) {
    for (PlanOp move : moves) {
      if (move instanceof PlanOp.Neighbour || move instanceof PlanOp.Around) {
        return false;
      }
    }
    return take(moves.size());
  }

  boolean take(int size) {
    boolean fits = size <= room;
    room -= fits ? size : 0;
    return fits;
  }

  void emit(List<PlanOp> moves, Context inner, Label found) {
    if (moves.isEmpty()) {
      code.jump(Opcodes.GOTO, found);
      return;
    }
    PlanOp move = moves.get(0);
    Label done = new Label();
    Label again = done;
    if (move instanceof PlanOp.Fit fit) {
      fit(fit, done);
    } else if (move instanceof PlanOp.Filter filter) {
      Label passed = new Label();
      new FilterCode(this, inner).emit(filter.condition(), passed, done);
      code.place(passed);
    } else if (move instanceof PlanOp.Ends ends) {
      again = ends(ends, done);
    } else {
      again = loop(move, done);
    }
    emit(moves.subList(1, moves.size()), inner, found);
    code.jump(Opcodes.GOTO, again);
    code.place(done);
  }

  /** Opens a loop over the proposals of a move, and returns where it goes on to the next. */
  private Label loop(PlanOp move, Label done) {
    int slot =
        move instanceof PlanOp.Scan scan
            ? scan.slot()
            : move instanceof PlanOp.Follow follow ? follow.edge() : ((PlanOp.Between) move).edge();
    Label again = new Label();
    Label test = new Label();
    proposal(move, -1);
    code.jump(Opcodes.GOTO, test);
    code.place(again);
    proposal(move, slot);
    code.place(test);
    code.bind(slot);
    code.item(slot);
    code.jump(Opcodes.IFLT, done);
    if (!(move instanceof PlanOp.Between)) {
      code.constant(Meter.class, workspace.meter());
      code.call(Meter.class, "tick", "()V");
    }
    if (move instanceof PlanOp.Follow follow) {
      farEnd(follow);
      code.bind(follow.to());
    }
    return again;
  }

  /** Pushes the first item that a move proposes, or the one after that in the slot {@code last}. */
  private void proposal(PlanOp move, int last) {
    if (move instanceof PlanOp.Follow follow && follow.direction() != Direction.BOTH) {
      code.ask(
          (last < 0 ? "first" : "next") + (follow.direction() == Direction.OUT ? "Out" : "In"),
          last < 0 ? follow.from() : last);
    } else if (move instanceof PlanOp.Follow follow) {
      code.graph();
      code.item(follow.from());
      previous(last);
      code.callStatic(EdgeWalks.class, "around", "(" + GRAPH + "II)I");
    } else if (move instanceof PlanOp.Between between) {
      code.graph();
      code.constant(Meter.class, workspace.meter());
      code.item(between.source());
      code.item(between.target());
      previous(last);
      code.callStatic(
          EdgeWalks.class,
          between.directed() ? "between" : "joining",
          "(" + GRAPH + METER + "III)I");
    } else {
      PlanOp.Scan scan = (PlanOp.Scan) move;
      code.constant(
          ItemSet.class, workspace.graph().index(Slot.sort(scan.slot()), scan.mask(), scan.bits()));
      previous(last);
      code.push(1);
      code.op(Opcodes.IADD);
      code.call(ItemSet.class, "next", "(I)I");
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
      code.ask(follow.direction() == Direction.OUT ? "target" : "source", follow.edge());
      return;
    }
    code.graph();
    code.item(follow.edge());
    code.item(follow.from());
    code.callStatic(EdgeWalks.class, "otherEnd", "(" + GRAPH + "II)I");
  }

  private Label ends(PlanOp.Ends ends, Label done) {
    boolean loop = ends.source() == ends.target();
    code.ask("source", ends.edge());
    code.ask("target", ends.edge());
    code.jump(loop ? Opcodes.IF_ICMPNE : Opcodes.IF_ICMPEQ, done);
    bindEnds(ends.edge(), ends.source(), ends.target());
    if (loop || ends.directed()) {
      return done;
    }
    Label turn = new Label();
    Label body = new Label();
    code.jump(Opcodes.GOTO, body);
    code.place(turn);
    code.ask("source", ends.edge());
    code.item(ends.source());
    code.jump(Opcodes.IF_ICMPNE, done);
    bindEnds(ends.edge(), ends.target(), ends.source());
    code.place(body);
    return turn;
  }

  private void bindEnds(int edge, int source, int target) {
    code.ask("source", edge);
    code.bind(source);
    code.ask("target", edge);
    code.bind(target);
  }

  private void fit(PlanOp.Fit fit, Label unfit) {
    for (int other : fit.others()) {
      code.item(other);
      code.item(fit.slot());
      code.jump(Opcodes.IF_ICMPEQ, unfit);
    }
    if (fit.mask() != 0) {
      unlessPainted(fit.slot(), fit.mask(), fit.bits(), unfit);
    }
    if (fit.degree() >= 0) {
      code.ask("outDegree", fit.slot());
      code.ask("inDegree", fit.slot());
      code.op(Opcodes.IADD);
      code.push(fit.degree());
      code.jump(Opcodes.IF_ICMPNE, unfit);
    }
  }

  void unlessPainted(int slot, long mask, long bits, Label otherwise) {
    code.packed(slot, mask);
    code.pushLong(bits);
    code.op(Opcodes.LCMP);
    code.jump(Opcodes.IFNE, otherwise);
  }
}
