/**
 * Host graphs and their labels. Start at {@link HostGraph}, a directed multigraph in primitive
 * arrays with an undo log, and at {@link PackedLabel}, the {@code long} that each node and edge
 * carries. {@link LabelScope} says how long a packed label is valid.
 */
package graft.internal.semantics.graph;
