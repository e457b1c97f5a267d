package graft.internal.contracts.check;

import graft.internal.semantics.graph.HostGraph;

/** A graph to try, with its place among the {@link Inputs}. */
record Input(Position position, HostGraph graph) {}
