/**
 * Finds injective matches of patterns. Start at {@link PlanMatcher}: the {@link Planner} makes a
 * search plan, which {@link TieredPlan} interprets and, once it is hot, compiles. {@link
 * IncrementalFinder} and {@link IncrementalMatchMonitor} search only near changes, as {@link
 * Triggers} and {@link DirtyAnchors} direct. Random matches are drawn by reservoir sampling. {@link
 * Vf2Matcher} uses JGraphT's VF2 instead, for comparison.
 */
package graft.internal.semantics.match;
