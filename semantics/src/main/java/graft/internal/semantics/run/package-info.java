/**
 * One execution of a program. Start at {@link Runner}; {@link ActionCompiler} follows the inference
 * rules of the paper's Appendix B. Contracts are decided by an {@link Observer}.
 */
package graft.internal.semantics.run;
