package graft.internal.contracts.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Z3Exception;
import graft.internal.contracts.smt.RefutationStrategy.AttemptLimits;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Deadline;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * One attempt by Z3, in a context of its own so that it does not depend on earlier ones. This class
 * is the only way to Z3's classes: a call throws {@link LinkageError} if they cannot be loaded.
 */
final class Z3 {
  private static final long POLL_NANOS = 10_000_000;
  private static final Duration BASE_TIME = Duration.ofSeconds(4);
  private static final long NANOS_PER_UNIT = 2_000;

  private final Context context;
  private boolean finished;

  private Z3(Context context) {
    this.context = context;
  }

  /** Whether a closed formula without set quantifiers has a model, finite or not. */
  static SolverAnswer check(SmtFormula formula, AttemptLimits limits, Budget budget) {
    SolverAnswer answer;
    try (Context context = new Context()) {
      answer = new Z3(context).attempt(formula, limits, budget.child());
    } catch (Z3Exception interrupted) {
      answer = new SolverAnswer(SolverAnswer.Kind.UNKNOWN, null);
    }
    budget.poll();
    return answer;
  }

  /** What {@link #check} asked about an unsatisfiable formula, before Z3 rewrote any of it. */
  static String smtlib(SmtFormula formula) {
    try (Context context = new Context()) {
      BoolExpr encoded = new Z3Encoding(context, formula).of(formula);
      return context.benchmarkToSMTString(
          "Z3 answered unsat", "ALL", "unknown", "", new BoolExpr[0], encoded);
    }
  }

  private SolverAnswer attempt(SmtFormula formula, AttemptLimits limits, Budget attempt) {
    Z3Encoding encoding = new Z3Encoding(context, formula);
    Solver solver = context.mkSimpleSolver();
    Params params = context.mkParams();
    params.add("rlimit", limits.units());
    params.add("ematching", limits.matching());
    params.add("ctrl_c", false);
    solver.setParameters(params);
    BoolExpr encoded = encoding.of(formula);
    Duration time = BASE_TIME.plusNanos(NANOS_PER_UNIT * limits.units());
    Deadline deadline = attempt.stopAfter(time, "Z3 took too long");
    Thread watchdog = new Thread(() -> watch(attempt), "graft-z3-watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    try (deadline) {
      solver.add(new BoolExpr[] {encoded});
      return switch (solver.check()) {
        case UNSATISFIABLE -> new SolverAnswer(SolverAnswer.Kind.UNSATISFIABLE, null);
        case UNKNOWN -> new SolverAnswer(SolverAnswer.Kind.UNKNOWN, null);
        case SATISFIABLE -> {
          ModelReader model = new ModelReader(context, encoding, solver.getModel());
          yield new SolverAnswer(SolverAnswer.Kind.SATISFIABLE, model.graph());
        }
      };
    } finally {
      finish();
    }
  }

  private void watch(Budget attempt) {
    while (interruptIf(attempt.stopReason() != null)) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** False once Z3 has finished. The lock keeps an interrupt away from a closed context. */
  private synchronized boolean interruptIf(boolean interrupt) {
    if (interrupt && !finished) {
      context.interrupt();
    }
    return !finished;
  }

  private synchronized void finish() {
    finished = true;
  }
}
