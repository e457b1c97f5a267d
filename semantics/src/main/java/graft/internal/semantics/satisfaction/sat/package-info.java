/**
 * Propositional solvers, which know nothing of graphs. Start at {@code Clauses}. From the cheapest:
 * {@code TwoSat} (Aspvall, Plass and Tarjan 1979, with the components found as by Pearce 2016),
 * which gives large problems to {@code UnitPropagation} first (Even, Itai and Shamir 1976); {@code
 * BoundedBacktracking}; and {@code Sat4j}.
 */
package graft.internal.semantics.satisfaction.sat;
