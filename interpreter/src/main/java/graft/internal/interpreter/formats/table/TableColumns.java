package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.table.TableAttributes.Attribute;
import graft.internal.interpreter.source.Diagnostic;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The columns that a table's labels are written to, and its further ones, by sort. */
public record TableColumns(
    String nodeLabel, String edgeLabel, List<Attribute> ofNodes, List<Attribute> ofEdges)
    implements FileMetadata.Details {
  private static final TableColumns PLAIN =
      new TableColumns("label", "label", List.of(), List.of());

  public static TableColumns of(FileMetadata metadata) {
    return metadata.details instanceof TableColumns columns ? columns : PLAIN;
  }

  /** For a graph that is written in another format than CSV or TSV. */
  public void warnOfLoss(Consumer<Diagnostic> warnings) {
    Set<String> lost = new LinkedHashSet<>();
    for (List<Attribute> attributes : List.of(ofNodes, ofEdges)) {
      for (Attribute attribute : attributes) {
        if (!attribute.inGraph && !attribute.cells.isEmpty()) {
          lost.add("'" + attribute.name + "'");
        }
      }
    }
    if (!lost.isEmpty()) {
      String message = "only CSV and TSV keep the further columns: " + String.join(", ", lost);
      String fix = "; --node-label and --edge-label make labels of them";
      warnings.accept(Diagnostic.warning("", message + fix));
    }
  }
}
