/**
 * Answers {@code path} atoms. Start at {@code Reachability}, which searches from both ends until an
 * index pays: strongly connected components (Tarjan 1972), bridges, or a reachable set that is kept
 * up to date by deleting and deriving again. {@code PathChanges} tells the matcher where an atom
 * may have changed its truth.
 */
package graft.internal.semantics.path;
