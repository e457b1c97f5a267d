/**
 * GP 2's host graphs. Start at {@code HostReader} and {@code HostWriter}. {@code HostLines} is the
 * fast path for large files.
 */
package graft.internal.interpreter.formats.host;
