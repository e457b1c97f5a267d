package graft.api;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.DirectionUse;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.jgrapht.Isomorphism;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What follows where undirected edges have been read as directed ones. */
final class UndirectedInput {
  private UndirectedInput() {}

  /** Warns if the programs can tell which way round the edges of an input were written. */
  static void note(List<Program> programs, List<GraftGraph> inputs, Job job) {
    GraftGraph input = firstUndirected(inputs);
    for (int i = 0; input != null && i < programs.size(); i++) {
      String part = directedPart(programs.get(i));
      if (part != null) {
        note(input, part, job);
        return;
      }
    }
  }

  /** The same for conditions, by their names. */
  static void note(Map<String, Condition> conditions, List<GraftGraph> inputs, Job job) {
    GraftGraph input = firstUndirected(inputs);
    for (Map.Entry<String, Condition> named : conditions.entrySet()) {
      if (input != null && new DirectionUse().in(named.getValue())) {
        note(input, "'" + named.getKey() + "'", job);
        return;
      }
    }
  }

  /** Without regard to the direction of undirected edges, if both graphs have some. */
  static boolean isomorphic(GraftGraph first, GraftGraph second, Job job) {
    HostGraph one = first.host();
    HostGraph other = second.host();
    BitSet ofOne = first.undirectedEdges();
    BitSet ofOther = second.undirectedEdges();
    if (!ofOne.isEmpty() && !ofOther.isEmpty()) {
      Canonicaliser forms = new Canonicaliser(job.budget);
      return one.nodeCount() == other.nodeCount()
          && one.edgeCount() == other.edgeCount()
          && forms.of(symmetric(one, ofOne)).equals(forms.of(symmetric(other, ofOther)));
    } else if (!ofOne.isEmpty() || !ofOther.isEmpty()) {
      note(ofOne.isEmpty() ? second : first, "the comparison with a directed graph", job);
    }
    return Isomorphism.test(one, other, job.budget);
  }

  /** An undirected edge becomes two opposite ones, with the root flag, which no other edge has. */
  private static HostGraph symmetric(HostGraph graph, BitSet undirected) {
    HostGraph copy = graph.copy();
    for (int edge = undirected.nextSetBit(0); edge >= 0; edge = undirected.nextSetBit(edge + 1)) {
      long packed = graph.edgeLabel(edge) | PackedLabel.ROOT_BIT;
      copy.relabelEdge(edge, packed);
      copy.addEdge(graph.target(edge), graph.source(edge), packed);
    }
    return copy;
  }

  private static @Nullable GraftGraph firstUndirected(List<GraftGraph> inputs) {
    for (GraftGraph input : inputs) {
      if (!input.undirectedEdges().isEmpty()) {
        return input;
      }
    }
    return null;
  }

  private static @Nullable String directedPart(Program program) {
    DirectionUse use = new DirectionUse();
    for (Command command : Commands.within(program.body())) {
      for (Rule rule : command instanceof Command.Apply set ? set.rules() : List.<Rule>of()) {
        if (DirectionUse.in(rule.left())
            || use.in(rule.where())
            || use.in(rule.after())
            || rule.computed().values().stream().anyMatch(use::in)) {
          return "rule " + rule.name();
        }
      }
    }
    for (Contract contract : Commands.contracts(program)) {
      if (use.in(contract.condition())) {
        return "the " + contract.kind().keyword() + " of " + contract.program();
      }
    }
    return null;
  }

  private static void note(GraftGraph input, String part, Job job) {
    String message =
        "the graph has undirected edges, but "
            + part
            + " depends on direction; each edge is taken in the direction written"
            + (input.isFromFile() ? ", and --undirected both reads it as one edge each way" : "");
    String file = input.name.equals("-") ? "<stdin>" : input.name;
    job.options.warn(new Diagnostic(false, file, 0, 0, message, null));
  }
}
