package graft.internal.semantics.bytecode;

/** What an {@link Assembler} makes: a search or a step, on an array of slots. */
public interface GeneratedCode {
  /** Whether it succeeded: the search has found a match, or the step has been made. */
  boolean run(int[] slots);
}
