package graft.benchmarks;

import graft.benchmarks.WorkloadInput.Edge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The inputs of the workloads. Random ones have a fixed seed. */
final class GraphShapes {
  private GraphShapes() {}

  /** The input of the workload with this name. */
  static WorkloadInput of(String workload, int size) {
    return switch (workload) {
      case "peel" -> acyclic(size / 3, size);
      case "closure" -> ring(size, "");
      case "laps" -> ring(1000, Integer.toString(size));
      case "search" -> grid(size, false);
      case "distances" -> grid(size, true);
      case "subdivide" ->
          new WorkloadInput(blank(2), List.of(new Edge(0, 1, Integer.toString(size))));
      case "trees" -> new WorkloadInput(firstAndRest("t", "seed", size), List.of());
      case "philosophers" -> philosophers(size);
      default -> new WorkloadInput(blank(size), List.of());
    };
  }

  /** An acyclic graph, in no helpful order. */
  static WorkloadInput acyclic(int nodes, int edges) {
    Random random = new Random(1);
    List<Integer> order = shuffled(nodes, random);
    List<Edge> chosen = new ArrayList<>();
    while (chosen.size() < edges) {
      int one = random.nextInt(nodes);
      int other = random.nextInt(nodes);
      if (one != other) {
        chosen.add(new Edge(order.get(Math.min(one, other)), order.get(Math.max(one, other)), ""));
      }
    }
    return new WorkloadInput(blank(nodes), chosen);
  }

  /** A connected, 2-colourable graph with three edges to each node. */
  static WorkloadInput bipartite(int nodes) {
    Random random = new Random(1);
    List<Integer> order = shuffled(nodes, random);
    List<Edge> chosen = new ArrayList<>();
    for (int i = 1; i <= 3 * nodes; i++) {
      int later = i < nodes ? i : 1 + random.nextInt(nodes - 1);
      int one = order.get(later);
      int other = order.get(later - 1 - 2 * random.nextInt((later + 1) / 2));
      chosen.add(random.nextBoolean() ? new Edge(one, other, "") : new Edge(other, one, ""));
    }
    Collections.shuffle(chosen, random);
    return new WorkloadInput(blank(nodes), chosen);
  }

  private static WorkloadInput ring(int nodes, String first) {
    return new WorkloadInput(
        firstAndRest(first, "", nodes),
        IntStream.range(0, nodes)
            .mapToObj(node -> new Edge(node, (node + 1) % nodes, ""))
            .toList());
  }

  private static WorkloadInput grid(int side, boolean weighted) {
    Random random = new Random(1);
    List<Edge> edges = new ArrayList<>();
    for (int node = 0; node < side * side; node++) {
      for (int next : new int[] {node + side, node + 1}) {
        if (next < side * side && (next != node + 1 || next % side != 0)) {
          edges.add(new Edge(node, next, weighted ? Integer.toString(1 + random.nextInt(9)) : ""));
        }
      }
    }
    return new WorkloadInput(
        weighted ? firstAndRest("0", "1000000000", side * side) : blank(side * side), edges);
  }

  private static WorkloadInput philosophers(int seats) {
    List<String> nodes = new ArrayList<>(Collections.nCopies(seats, "thinking"));
    nodes.addAll(Collections.nCopies(seats, "free"));
    List<Edge> edges = new ArrayList<>();
    for (int seat = 0; seat < seats; seat++) {
      edges.add(new Edge(seat, seats + seat, "left"));
      edges.add(new Edge(seat, seats + (seat + 1) % seats, "right"));
    }
    return new WorkloadInput(nodes, edges);
  }

  private static List<String> blank(int count) {
    return Collections.nCopies(count, "");
  }

  private static List<String> firstAndRest(String first, String rest, int count) {
    return IntStream.range(0, count).mapToObj(node -> node == 0 ? first : rest).toList();
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }
}
