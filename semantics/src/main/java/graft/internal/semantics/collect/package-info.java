/**
 * Growable containers of unboxed ints. {@link graft.internal.semantics.collect.IntStack} is one
 * array, and the usual choice. {@link graft.internal.semantics.collect.PagedIntList} is paged and
 * can be saved, for tables as large as the heap. {@link
 * graft.internal.semantics.collect.OrderedIntSet} is a visited set and work queue in one.
 */
package graft.internal.semantics.collect;
