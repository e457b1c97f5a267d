/**
 * The answers of the commands as text, JSON, JUnit XML and LaTeX. Start at {@link
 * graft.internal.interpreter.report.Answer}, which has a record for each command.
 */
package graft.internal.interpreter.report;
