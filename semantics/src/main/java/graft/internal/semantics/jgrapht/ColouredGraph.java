package graft.internal.semantics.jgrapht;

import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/**
 * A simple digraph with coloured vertices, which is what JGraphT's VF2 gets right. A host graph is
 * encoded with a vertex for each node and a vertex for each edge, between its ends.
 */
final class ColouredGraph {
  final int[] colours;
  final int[][] successors;

  private enum Role {
    NODE,
    EDGE,
    LOOP
  }

  /** Gives equal items of several graphs the same colour. */
  static final class Palette {
    private final Map<Role, Map<Long, Integer>> known = new EnumMap<>(Role.class);
    private int size;

    private int colour(Role role, long packed) {
      return known
          .computeIfAbsent(role, unused -> new HashMap<>())
          .computeIfAbsent(packed, unused -> size++);
    }
  }

  ColouredGraph(int[] colours, int[][] successors) {
    this.colours = colours;
    this.successors = successors;
  }

  static ColouredGraph encode(HostGraph graph, Palette palette) {
    int[] colours = new int[graph.nodeCount() + graph.edgeCount()];
    int[][] successors = new int[colours.length][];
    int[] vertexOf = new int[graph.nodeLimit()];
    int next = 0;
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      colours[next] = palette.colour(Role.NODE, graph.nodeLabel(node));
      vertexOf[node] = next++;
    }
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      int[] leaving = new int[graph.outDegree(node)];
      successors[vertexOf[node]] = leaving;
      for (int edge = graph.firstOut(node), i = 0; edge >= 0; edge = graph.nextOut(edge), i++) {
        boolean loop = graph.target(edge) == node;
        colours[next] = palette.colour(loop ? Role.LOOP : Role.EDGE, graph.edgeLabel(edge));
        successors[next] = loop ? new int[0] : new int[] {vertexOf[graph.target(edge)]};
        leaving[i] = next++;
      }
    }
    return new ColouredGraph(colours, successors);
  }

  int size() {
    return colours.length;
  }

  int arcCount() {
    return Arrays.stream(successors).mapToInt(targets -> targets.length).sum();
  }

  int[][] predecessors() {
    int[] degree = new int[size()];
    for (int[] targets : successors) {
      for (int target : targets) {
        degree[target]++;
      }
    }
    int[][] predecessors = new int[size()][];
    Arrays.setAll(predecessors, vertex -> new int[degree[vertex]]);
    for (int vertex = 0; vertex < size(); vertex++) {
      for (int target : successors[vertex]) {
        predecessors[target][--degree[target]] = vertex;
      }
    }
    return predecessors;
  }

  /** The disjoint union, with the other graph's vertices last. */
  ColouredGraph plus(ColouredGraph other) {
    int[] allColours = Arrays.copyOf(colours, size() + other.size());
    int[][] allSuccessors = Arrays.copyOf(successors, allColours.length);
    for (int vertex = 0; vertex < other.size(); vertex++) {
      int[] shifted = other.successors[vertex].clone();
      Arrays.setAll(shifted, i -> shifted[i] + size());
      allColours[size() + vertex] = other.colours[vertex];
      allSuccessors[size() + vertex] = shifted;
    }
    return new ColouredGraph(allColours, allSuccessors);
  }

  /** A copy in which this vertex alone has a colour that refinement never gives. */
  ColouredGraph individualise(int vertex) {
    int[] individualised = colours.clone();
    individualised[vertex] = -1;
    return new ColouredGraph(individualised, successors);
  }

  /** The weakly connected components of the subgraph that the kept vertices induce. */
  List<ColouredGraph> components(IntPredicate kept) {
    int[][] predecessors = predecessors();
    int[] place = new int[size()];
    Arrays.fill(place, -1);
    int[] members = new int[size()];
    List<ColouredGraph> components = new ArrayList<>();
    for (int start = 0; start < size(); start++) {
      if (place[start] >= 0 || !kept.test(start)) {
        continue;
      }
      members[0] = start;
      place[start] = 0;
      int count = 1;
      for (int i = 0; i < count; i++) {
        for (int[] neighbours : List.of(successors[members[i]], predecessors[members[i]])) {
          for (int neighbour : neighbours) {
            if (place[neighbour] < 0 && kept.test(neighbour)) {
              place[neighbour] = count;
              members[count++] = neighbour;
            }
          }
        }
      }
      ColouredGraph component = new ColouredGraph(new int[count], new int[count][]);
      for (int i = 0; i < count; i++) {
        component.colours[i] = colours[members[i]];
        component.successors[i] =
            Arrays.stream(successors[members[i]])
                .filter(kept)
                .map(target -> place[target])
                .toArray();
      }
      components.add(component);
    }
    return components;
  }

  Graph<Integer, DefaultEdge> toJGraphT() {
    Graph<Integer, DefaultEdge> graph = new SimpleDirectedGraph<>(null, DefaultEdge::new, false);
    for (int vertex = 0; vertex < size(); vertex++) {
      graph.addVertex(vertex);
    }
    for (int vertex = 0; vertex < size(); vertex++) {
      for (int target : successors[vertex]) {
        graph.addEdge(vertex, target);
      }
    }
    return graph;
  }
}
