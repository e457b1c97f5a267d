package graft.internal.semantics.run;

/** A command compiled for one run. */
interface Action {
  /** How a command ends. */
  enum End {
    GRAPH,
    FAIL,
    BREAK
  }

  End perform();
}
