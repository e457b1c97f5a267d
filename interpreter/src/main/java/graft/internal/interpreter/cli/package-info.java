/**
 * The command line, which uses only {@code graft.api}. Start at {@code Dispatcher}, which picks a
 * {@code Subcommand}, and at {@code RunCommand}. {@code Supervisor} keeps the time of the whole
 * command, and {@code Session} its streams.
 */
package graft.internal.interpreter.cli;
