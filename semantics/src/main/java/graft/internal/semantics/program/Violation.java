package graft.internal.semantics.program;

/** A contract that is false of the graph in which the trace ends. */
public record Violation(Contract contract, Trace trace) {}
