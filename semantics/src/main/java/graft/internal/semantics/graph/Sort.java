package graft.internal.semantics.graph;

/** The two kinds of item in a graph. */
public enum Sort {
  NODE,
  EDGE
}
