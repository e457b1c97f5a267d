package graft.internal.contracts.inputs;

import graft.internal.semantics.graph.HostGraph;

/** A graph to try, with its place among the {@link Inputs}. */
public record Input(InputPosition position, HostGraph graph) {}
