package graft.internal.interpreter.formats;

import graft.internal.semantics.graph.Sort;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph file.
 *
 * @param format null to go by the extension or, without one, by the first token
 * @param labelAttribute the attribute that holds labels; null for {@code label}
 * @param bothDirections whether an undirected edge becomes two edges
 * @param encoding that of a file without a byte-order mark; null to find out
 * @param nodeTable the name of a CSV file with the nodes of an edge list
 */
public record ReadOptions(
    @Nullable Format format,
    @Nullable String labelAttribute,
    boolean bothDirections,
    @Nullable Charset encoding,
    Labelling labelling,
    @Nullable String nodeTable) {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, false);

  public ReadOptions(
      @Nullable Format format, @Nullable String labelAttribute, boolean bothDirections) {
    this(format, labelAttribute, bothDirections, null, Labelling.DEFAULT, null);
  }

  public ReadOptions withFormat(Format chosen) {
    return new ReadOptions(chosen, labelAttribute, bothDirections, encoding, labelling, nodeTable);
  }

  public ReadOptions withLabel(String chosen) {
    return new ReadOptions(format, chosen, bothDirections, encoding, labelling, nodeTable);
  }

  public ReadOptions withBothDirections(boolean chosen) {
    return new ReadOptions(format, labelAttribute, chosen, encoding, labelling, nodeTable);
  }

  public ReadOptions withEncoding(@Nullable Charset chosen) {
    return new ReadOptions(format, labelAttribute, bothDirections, chosen, labelling, nodeTable);
  }

  public ReadOptions withLabelling(Labelling chosen) {
    return new ReadOptions(format, labelAttribute, bothDirections, encoding, chosen, nodeTable);
  }

  public ReadOptions withNodeTable(String chosen) {
    return new ReadOptions(format, labelAttribute, bothDirections, encoding, labelling, chosen);
  }

  /** The attributes whose values, in this order, make the label of such an item. At least one. */
  public List<String> labels(Sort sort) {
    return labelling.of(sort).isEmpty() ? List.of(label()) : labelling.of(sort);
  }

  public String label() {
    return labelAttribute == null ? "label" : labelAttribute;
  }
}
