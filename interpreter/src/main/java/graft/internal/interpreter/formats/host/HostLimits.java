package graft.internal.interpreter.formats.host;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Looks over a graph before a byte of its {@code .host} file is written: refuses what the syntax
 * cannot spell, and warns of what Graft reads back but GP 2's compiler does not.
 */
final class HostLimits {
  private static final int MOST_ATOMS = 64;
  private static final int LONGEST_STRING = 63;

  private final HostGraph graph;
  private final Set<String> beyond = new LinkedHashSet<>();

  private HostLimits(HostGraph graph) {
    this.graph = graph;
  }

  static void check(HostGraph graph, Consumer<Diagnostic> warnings) {
    HostLimits limits = new HostLimits(graph);
    limits.items(Sort.NODE, graph.nodeLimit());
    limits.items(Sort.EDGE, graph.edgeLimit());
    if (!limits.beyond.isEmpty()) {
      String message =
          "Graft can read this graph back, but GP 2's compiler cannot hold "
              + String.join(", ", limits.beyond);
      warnings.accept(new Diagnostic(false, "", 0, 0, message, null));
    }
  }

  private void items(Sort sort, int limit) {
    long previous = PackedLabel.BLANK;
    for (int item = 0; item < limit; item++) {
      long packed = graph.packed(sort, item);
      if (packed != previous && packed != PackedLabel.ABSENT) {
        item(sort, item, packed);
        previous = packed;
      }
    }
  }

  private void item(Sort sort, int item, long packed) {
    note(sort == Sort.NODE && PackedLabel.mark(packed) == Mark.DASHED, "dashed nodes");
    if (PackedLabel.isInline(packed)) {
      integer(PackedLabel.inlineInteger(packed));
      return;
    }
    List<Atom> atoms = PackedLabel.label(packed).atoms();
    note(atoms.size() > MOST_ATOMS, "lists of more than " + MOST_ATOMS + " atoms");
    for (int i = 0; i < atoms.size(); i++) {
      if (atoms.get(i) instanceof Atom.Text text) {
        string(sort, item, text.value());
      } else {
        integer(((Atom.Int) atoms.get(i)).value());
      }
    }
  }

  private void integer(long value) {
    note(value != (int) value, "integers of more than 32 bits");
  }

  private void string(Sort sort, int item, String value) {
    note(value.length() > LONGEST_STRING, "strings of more than " + LONGEST_STRING + " characters");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\n' || c == '\r') {
        throw unwritable(sort, item, c == '"' ? "a double quote" : "a line break");
      }
      note(c < ' ' || c > '~', "characters outside printable ASCII");
    }
  }

  private void note(boolean present, String what) {
    if (present) {
      beyond.add(what);
    }
  }

  private BadInput unwritable(Sort sort, int item, String what) {
    String place =
        sort == Sort.NODE
            ? "node '" + graph.nodeId(item)
            : "an edge from '"
                + graph.nodeId(graph.source(item))
                + "' to '"
                + graph.nodeId(graph.target(item));
    String cause = "' has " + what + ", which a .host file cannot hold";
    return new BadInput(
        Diagnostic.error("", "the label of " + place + cause + "; use --to graph, json or dot"));
  }
}
