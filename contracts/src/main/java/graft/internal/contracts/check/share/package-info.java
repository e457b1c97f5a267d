/**
 * A check that is split among processes, with the result of a sequential one. Start at {@link
 * graft.internal.contracts.check.share.ShareScheduler}, which hands out stretches of the inputs; a
 * {@code ShareChecker} tries them. Nothing here depends on Spark.
 */
package graft.internal.contracts.check.share;
