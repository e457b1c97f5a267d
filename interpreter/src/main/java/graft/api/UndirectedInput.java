package graft.api;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.canon.MixedIsomorphism;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.DirectionDependence;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.jgrapht.Isomorphism;
import graft.internal.semantics.program.DirectionDependentParts;
import graft.internal.semantics.program.Program;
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
      String part = DirectionDependentParts.first(programs.get(i));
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
      if (input != null && new DirectionDependence().in(named.getValue())) {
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
      return MixedIsomorphism.test(one, ofOne, other, ofOther, job.budget);
    } else if (!ofOne.isEmpty() || !ofOther.isEmpty()) {
      note(ofOne.isEmpty() ? second : first, "the comparison with a directed graph", job);
    }
    return Isomorphism.test(one, other, job.budget);
  }

  private static @Nullable GraftGraph firstUndirected(List<GraftGraph> inputs) {
    for (GraftGraph input : inputs) {
      if (!input.undirectedEdges().isEmpty()) {
        return input;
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
    job.options.warn(Diagnostic.warning(file, message));
  }
}
