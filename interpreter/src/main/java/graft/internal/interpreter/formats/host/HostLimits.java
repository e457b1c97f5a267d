package graft.internal.interpreter.formats.host;

import graft.internal.interpreter.formats.LossWarning;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.List;
import java.util.function.Consumer;

/**
 * Checks a graph before a byte of its {@code .host} file is written: refuses what the syntax cannot
 * spell, and warns of what Graft reads back but GP 2's compiler does not.
 */
final class HostLimits {
  private static final int MOST_ATOMS = 64;
  private static final int LONGEST_STRING = 63;

  private final HostGraph graph;
  private final LossWarning lost = new LossWarning();

  private HostLimits(HostGraph graph) {
    this.graph = graph;
  }

  static void check(HostGraph graph, Consumer<Diagnostic> warnings) {
    HostLimits limits = new HostLimits(graph);
    limits.items(Sort.NODE, graph.nodeLimit());
    limits.items(Sort.EDGE, graph.edgeLimit());
    limits.lost.warn("Graft can read this graph back, but GP 2's compiler", "", warnings);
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
    lost.note(sort == Sort.NODE && PackedLabel.mark(packed) == Mark.DASHED, "dashed nodes");
    if (PackedLabel.isInline(packed)) {
      integer(PackedLabel.inlineInteger(packed));
      return;
    }
    List<Atom> atoms = PackedLabel.label(packed).atoms();
    lost.note(atoms.size() > MOST_ATOMS, "lists of more than " + MOST_ATOMS + " atoms");
    for (int i = 0; i < atoms.size(); i++) {
      if (atoms.get(i) instanceof Atom.Text text) {
        string(sort, item, text.value());
      } else {
        integer(((Atom.Int) atoms.get(i)).value());
      }
    }
  }

  private void integer(long value) {
    lost.note(value != (int) value, "integers of more than 32 bits");
  }

  private void string(Sort sort, int item, String value) {
    lost.note(
        value.length() > LONGEST_STRING, "strings of more than " + LONGEST_STRING + " characters");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\n' || c == '\r') {
        throw unwritable(sort, item, c == '"' ? "a double quote" : "a line break");
      }
      lost.note(c < ' ' || c > '~', "characters outside printable ASCII");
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
    return new BadInput("", "the label of " + place + cause + "; use --to graph, json or dot");
  }
}
