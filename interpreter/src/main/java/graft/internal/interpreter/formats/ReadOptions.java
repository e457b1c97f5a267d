package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.Surrogates;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph file.
 *
 * @param format null to go by the extension or, without one, by the first token
 * @param labelAttribute the attribute that holds labels; null for {@code label}
 * @param bothDirections whether an undirected edge becomes two edges
 * @param encoding that of a file without a byte-order mark; null to find out
 */
public record ReadOptions(
    @Nullable Format format,
    @Nullable String labelAttribute,
    boolean bothDirections,
    @Nullable Charset encoding) {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, false);

  public ReadOptions {
    String fault = labelAttribute == null ? null : Surrogates.fault(labelAttribute);
    if (fault != null) {
      throw new BadInput(Diagnostic.error("--label", fault));
    }
  }

  public ReadOptions(
      @Nullable Format format, @Nullable String labelAttribute, boolean bothDirections) {
    this(format, labelAttribute, bothDirections, null);
  }

  String label() {
    return labelAttribute == null ? "label" : labelAttribute;
  }
}
