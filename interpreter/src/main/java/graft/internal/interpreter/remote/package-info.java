/**
 * What the interpreter asks of a cluster, without depending on Spark. Start at {@link
 * graft.internal.interpreter.remote.Cluster}, which the module {@code cluster} implements.
 */
package graft.internal.interpreter.remote;
