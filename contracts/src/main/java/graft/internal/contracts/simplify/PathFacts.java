package graft.internal.contracts.simplify;

import graft.internal.contracts.wlp.ContextGraph;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What follows about paths from the edges in scope and from other paths. */
public final class PathFacts {
  private PathFacts() {}

  /** True if the scope has such a path, else the atom in a standard form without idle bars. */
  public static Condition reduced(Condition.Path reach, ContextGraph scope) {
    if (connects(reach.from(), reach.to(), reach, scope, List.of())) {
      return Condition.TRUE;
    }
    Set<Integer> barred = new TreeSet<>();
    for (int edge : reach.barred()) {
      if (!isUseless(edge, reach, scope)) {
        barred.add(edge);
      }
    }
    boolean swap = !reach.directed() && reach.from() > reach.to();
    return new Condition.Path(
        swap ? reach.to() : reach.from(),
        swap ? reach.from() : reach.to(),
        reach.directed(),
        reach.via().size() < 2 ? reach.via() : List.copyOf(new TreeSet<>(reach.via())),
        List.copyOf(barred));
  }

  /** The edges in scope and the known paths make up a path of the given kind between two nodes. */
  public static boolean connects(
      int from, int to, Condition.Path kind, ContextGraph scope, List<Condition.Path> known) {
    BitSet reached = new BitSet();
    reached.set(from);
    for (int count = 0; count < reached.cardinality() && !reached.get(to); ) {
      count = reached.cardinality();
      for (int i = 0; i < scope.edgeCount(); i++) {
        Pattern.Edge edge = scope.edge(Slot.edge(i));
        if ((edge.directed() || !kind.directed())
            && admits(kind, edge.spec())
            && !kind.barred().contains(Slot.edge(i))) {
          follow(edge.source(), edge.target(), kind, reached);
        }
      }
      for (Condition.Path path : known) {
        if (isOfKind(path, kind, scope)) {
          follow(path.from(), path.to(), kind, reached);
        }
      }
    }
    return reached.get(to);
  }

  /** With the known paths, {@code path} would give one that is {@code absent}. */
  static boolean wouldGive(
      Condition.Path path, Condition.Path absent, ContextGraph scope, List<Condition.Path> known) {
    return isOfKind(path, absent, scope)
        && connects(
            absent.from(), absent.to(), absent, scope, ContextGraph.concat(known, List.of(path)));
  }

  /** Every edge with this look has a label that the path may use. */
  public static boolean admits(Condition.Path kind, LabelSpec spec) {
    return kind.via().isEmpty() || (spec.label() != null && kind.via().contains(spec.label()));
  }

  private static void follow(int source, int target, Condition.Path kind, BitSet reached) {
    if (reached.get(source)) {
      reached.set(target);
    } else if (!kind.directed() && reached.get(target)) {
      reached.set(source);
    }
  }

  /** A shortest witness of {@code path} uses only steps that {@code kind} allows. */
  private static boolean isOfKind(Condition.Path path, Condition.Path kind, ContextGraph scope) {
    if (kind.directed() && !path.directed()) {
      return false;
    }
    for (int edge : kind.barred()) {
      if (!path.barred().contains(edge) && !isUseless(edge, path, scope)) {
        return false;
      }
    }
    return kind.via().isEmpty() || (!path.via().isEmpty() && kind.via().containsAll(path.via()));
  }

  /** No shortest path of this kind has the edge. */
  private static boolean isUseless(int slot, Condition.Path path, ContextGraph scope) {
    Pattern.Edge edge = scope.edge(slot);
    return edge.source() == edge.target()
        || (edge.spec().label() != null && !admits(path, edge.spec()))
        || (path.directed()
            && edge.directed()
            && (edge.target() == path.from() || edge.source() == path.to()));
  }
}
