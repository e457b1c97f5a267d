/**
 * What bounds a job: steps, states, time, heap and stack. Start at {@link
 * graft.internal.semantics.limit.Budget}, which every long loop polls. A {@code Deadline} stops it
 * after a time, and a {@code Meter} counts one thread's work where a limit must repeat.
 */
package graft.internal.semantics.limit;
