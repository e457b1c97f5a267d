package graft.internal.contracts.smt;

import graft.internal.semantics.graph.HostGraph;
import org.jspecify.annotations.Nullable;

/** What Z3 said. The graph is read from its model, and is only a guess at a counterexample. */
record SolverAnswer(Kind kind, @Nullable HostGraph graph) {
  /** Z3's three answers. */
  enum Kind {
    UNSATISFIABLE,
    SATISFIABLE,
    UNKNOWN
  }
}
