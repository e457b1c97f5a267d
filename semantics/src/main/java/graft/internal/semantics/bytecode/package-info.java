/**
 * Generates JVM classes with ASM, for hot search plans ({@code match.PlanCode}) and steps ({@code
 * rewrite.StepCode}). Start at {@link Assembler}. The generators name the methods that they call in
 * strings, which a renaming must follow.
 */
package graft.internal.semantics.bytecode;
