/**
 * Decides quantifiers over sets, by grounding them to propositional clauses. Start at {@code
 * SetQuantifier}. {@code NnfFormula} emits the clauses (Plaisted and Greenbaum 1986), and {@code
 * SetSolver} meets alternation by counterexample-guided refinement (Janota, Klieber, Marques-Silva
 * and Clarke 2012). {@code IncrementalSetQuantifier} repairs its last witness as the graph changes.
 */
package graft.internal.semantics.satisfaction.sets;
