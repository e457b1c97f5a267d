package graft.internal.semantics.reference;

import graft.internal.semantics.program.Command;

/** A configuration (Appendix B): a program with a graph, just a graph, or fail. */
sealed interface Configuration {
  Configuration FAIL = new Fail();

  /** ⟨P, G⟩. */
  record Unfinished(Command program, PlainGraph graph) implements Configuration {}

  /** A proper result. */
  record Result(PlainGraph graph) implements Configuration {}

  /** The failure state. */
  record Fail() implements Configuration {}
}
