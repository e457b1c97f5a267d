package graft.internal.semantics.jgrapht;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;

/**
 * Decides whether two graphs are isomorphic, with their labels, marks and roots, whatever their
 * ids.
 *
 * <p>JGraphT's VF2 is quadratic at best and slow on symmetric graphs, so it gets only small pieces.
 * Colour refinement settles each vertex whose colour is its own. The others fall into components,
 * which are paired off: trees by their colours alone, small ones by VF2, and large ones by
 * individualising a vertex and starting again. The worst case is still exponential, and polls the
 * budget.
 */
public final class Isomorphism {
  private static final int LARGEST_FOR_VF2 = 40;

  private final Budget budget;
  private final int largestForVf2;

  Isomorphism(Budget budget, int largestForVf2) {
    this.budget = budget;
    this.largestForVf2 = largestForVf2;
  }

  public static boolean test(HostGraph first, HostGraph second, Budget budget) {
    return new Isomorphism(budget, LARGEST_FOR_VF2).isomorphic(first, second);
  }

  boolean isomorphic(HostGraph first, HostGraph second) {
    ColouredGraph.Palette palette = new ColouredGraph.Palette();
    return first.nodeCount() == second.nodeCount()
        && first.edgeCount() == second.edgeCount()
        && byRefinement(
            ColouredGraph.encode(first, palette), ColouredGraph.encode(second, palette));
  }

  private boolean byRefinement(ColouredGraph first, ColouredGraph second) {
    int[] colours = ColourRefinement.of(first.plus(second), budget);
    ColouredGraph left = new ColouredGraph(Arrays.copyOf(colours, first.size()), first.successors);
    ColouredGraph right =
        new ColouredGraph(
            Arrays.copyOfRange(colours, first.size(), colours.length), second.successors);
    int[] counts = histogram(left, colours.length);
    if (!Arrays.equals(counts, histogram(right, colours.length))) {
      return false;
    }
    // Stable colours determine all arcs at a vertex whose colour is its own.
    Map<List<Integer>, List<ColouredGraph>> unpaired = new HashMap<>();
    for (ColouredGraph piece : right.components(vertex -> counts[right.colours[vertex]] > 1)) {
      unpaired.computeIfAbsent(sortedColours(piece), unused -> new ArrayList<>()).add(piece);
    }
    for (ColouredGraph piece : left.components(vertex -> counts[left.colours[vertex]] > 1)) {
      if (!removePartner(piece, unpaired.getOrDefault(sortedColours(piece), List.of()))) {
        return false;
      }
    }
    return true;
  }

  private boolean removePartner(ColouredGraph piece, List<ColouredGraph> candidates) {
    boolean tree = piece.arcCount() == piece.size() - 1;
    for (int i = candidates.size() - 1; i >= 0; i--) {
      ColouredGraph other = candidates.get(i);
      boolean small = piece.size() <= largestForVf2;
      if (tree || (small ? byVf2(piece, other) : byIndividualising(piece, other))) {
        candidates.remove(i);
        return true;
      }
    }
    return false;
  }

  private boolean byVf2(ColouredGraph first, ColouredGraph second) {
    Comparator<Integer> sameColour =
        (mine, theirs) -> {
          budget.poll();
          return Integer.compare(first.colours[mine], second.colours[theirs]);
        };
    return new VF2GraphIsomorphismInspector<>(
            first.toJGraphT(), second.toJGraphT(), sameColour, null, false)
        .isomorphismExists();
  }

  private boolean byIndividualising(ColouredGraph first, ColouredGraph second) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int colour : first.colours) {
      counts.merge(colour, 1, Integer::sum);
    }
    int rarest =
        IntStream.range(0, first.size())
            .boxed()
            .min(Comparator.comparingInt(vertex -> counts.getOrDefault(first.colours[vertex], 0)))
            .orElseThrow();
    ColouredGraph individualised = first.individualise(rarest);
    for (int image = 0; image < second.size(); image++) {
      if (second.colours[image] == first.colours[rarest]
          && byRefinement(individualised, second.individualise(image))) {
        return true;
      }
    }
    return false;
  }

  private static int[] histogram(ColouredGraph graph, int colourCount) {
    int[] counts = new int[colourCount];
    for (int colour : graph.colours) {
      counts[colour]++;
    }
    return counts;
  }

  private static List<Integer> sortedColours(ColouredGraph graph) {
    return Arrays.stream(graph.colours).sorted().boxed().toList();
  }
}
