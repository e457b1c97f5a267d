/**
 * The weakest liberal precondition of a loop-free command, built from the paper's Pre and App for
 * its rules. {@code Wlp} is the only class.
 */
package graft.internal.contracts.wlp.commands;
