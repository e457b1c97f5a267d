/**
 * Evaluates attribute terms. {@link TermOperations} defines each operation on labels; {@link
 * CompiledTerm} and {@link Comparison} read the operands from a graph, and keep integers unboxed.
 */
package graft.internal.semantics.term;
