package graft.internal.interpreter.formats;

import org.jspecify.annotations.Nullable;

/**
 * How to read a graph file.
 *
 * @param format null to go by the extension or, without one, by the first token
 * @param labelAttribute the attribute that holds labels; null for {@code label}
 * @param bothDirections whether an undirected edge becomes two edges
 */
public record ReadOptions(
    @Nullable Format format, @Nullable String labelAttribute, boolean bothDirections) {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, false);

  String label() {
    return labelAttribute == null ? "label" : labelAttribute;
  }
}
