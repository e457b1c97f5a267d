package graft.internal.semantics.satisfaction.sat;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.limit.Meter;
import java.util.BitSet;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * Decides a growing set of clauses with Sat4j, which keeps what it has learnt from call to call. No
 * other class names Sat4j's, so they are loaded only for a problem that needs them.
 */
public final class Sat4j {
  private final ISolver solver = SolverFactory.newDefault();
  private final VecInt clause = new VecInt();
  private final BitSet model = new BitSet();
  private final Meter meter;
  private int pairsRead;
  private int wideRead;

  /** Sat4j may answer "satisfiable" after it has refused a clause as contradictory. */
  private boolean contradicted;

  public Sat4j(Meter meter) {
    this.meter = meter;
    // A limit in conflicts, unlike the default one in seconds, starts no timer thread.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(new Metering(meter));
  }

  /** The clauses are those of the last call and perhaps more. Not to be called after it threw. */
  public boolean solve(Clauses clauses, int variables) {
    solver.newVar(variables);
    for (; pairsRead < clauses.pairs.size(); pairsRead += 2) {
      add(clauses.pairs, pairsRead, 2);
    }
    for (; wideRead < clauses.wide.size(); wideRead += clauses.wide.get(wideRead) + 1) {
      add(clauses.wide, wideRead + 1, clauses.wide.get(wideRead));
    }
    try {
      if (contradicted || !solver.isSatisfiable()) {
        return false;
      }
    } catch (TimeoutException exhausted) {
      throw new LimitReached("the SAT solver met " + Integer.MAX_VALUE + " conflicts");
    }
    model.clear();
    for (int literal : solver.model()) {
      if (literal > 0) {
        model.set(literal);
      }
    }
    return true;
  }

  /** The value of a literal in the model that was found. */
  public boolean value(int literal) {
    return model.get(literal >> 1) == ((literal & 1) == 0);
  }

  private void add(IntStack literals, int from, int length) {
    meter.add(length);
    clause.clear();
    for (int i = from; i < from + length; i++) {
      int literal = literals.get(i);
      clause.push((literal & 1) == 0 ? literal >> 1 : -(literal >> 1));
    }
    try {
      solver.addClause(clause);
    } catch (ContradictionException contradiction) {
      contradicted = true;
    }
  }

  private static final class Metering extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1;
    private final transient Meter meter;

    Metering(Meter meter) {
      this.meter = meter;
    }

    @Override
    public void beginLoop() {
      meter.tick();
    }

    @Override
    public void propagating(int literal) {
      meter.tick();
    }
  }
}
