/**
 * Reads and writes graph files in any format. Start at {@code GraphFiles}; {@code FormatDetection}
 * tells which format a file has.
 */
package graft.internal.interpreter.graphfiles;
