/**
 * Runs explorations and checks on Spark. The algorithms are in {@code semantics.shard} and {@code
 * contracts.check.share}; this package moves their bytes and recovers from lost executors. Start at
 * {@code SparkCluster}, and go on to {@code SparkExploration} or {@code SparkCheck}.
 */
package graft.internal.cluster;
