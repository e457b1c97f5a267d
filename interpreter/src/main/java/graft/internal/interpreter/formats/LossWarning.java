package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.PackedLabel;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The things in a graph that a format cannot hold, collected for one warning. */
public final class LossWarning {
  private final Set<String> lost = new LinkedHashSet<>();

  public void note(boolean present, String what) {
    if (present) {
      lost.add(what);
    }
  }

  /** For a format of bare structure; {@code bits} is the union of all packed labels. */
  public void noteLabels(long bits) {
    note((bits & PackedLabel.LABEL_BITS) != 0, "labels");
    note((bits & PackedLabel.MARK_BITS) != 0, "marks");
    note((bits & PackedLabel.ROOT_BIT) != 0, "roots");
  }

  public void warn(String who, String remedy, Consumer<Diagnostic> warnings) {
    if (!lost.isEmpty()) {
      warnings.accept(
          Diagnostic.warning("", who + " cannot hold " + String.join(", ", lost) + remedy));
    }
  }
}
