package graft.internal.semantics.run;

import graft.internal.semantics.program.Contract;

/** A contract that is false of the graph in which the trace ends. */
public record ContractViolation(Contract contract, Trace trace) {}
