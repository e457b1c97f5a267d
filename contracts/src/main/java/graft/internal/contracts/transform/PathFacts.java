package graft.internal.contracts.transform;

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

  /** True if the context has such a path, else the atom in a standard form. */
  public static Condition reduce(Condition.Path path, ContextGraph context) {
    if (connects(path.from(), path.to(), path, context, List.of())) {
      return Condition.TRUE;
    }
    Set<Integer> barred = new TreeSet<>();
    for (int edge : path.barred()) {
      if (!isUseless(edge, path, context)) {
        barred.add(edge);
      }
    }
    boolean swap = !path.directed() && path.from() > path.to();
    return new Condition.Path(
        swap ? path.to() : path.from(),
        swap ? path.from() : path.to(),
        path.directed(),
        path.via().size() < 2 ? path.via() : List.copyOf(new TreeSet<>(path.via())),
        List.copyOf(barred));
  }

  /** The edges in scope and the known paths make up a path of the given kind between two nodes. */
  public static boolean connects(
      int from, int to, Condition.Path kind, ContextGraph context, List<Condition.Path> known) {
    BitSet reached = new BitSet();
    reached.set(from);
    for (int count = 0; count < reached.cardinality() && !reached.get(to); ) {
      count = reached.cardinality();
      for (int i = 0; i < context.edgeCount(); i++) {
        Pattern.Edge edge = context.edge(Slot.edge(i));
        if ((edge.directed() || !kind.directed())
            && admits(kind, edge.spec())
            && !kind.barred().contains(Slot.edge(i))) {
          follow(edge.source(), edge.target(), kind, reached);
        }
      }
      for (Condition.Path path : known) {
        if (isOfKind(path, kind, context)) {
          follow(path.from(), path.to(), kind, reached);
        }
      }
    }
    return reached.get(to);
  }

  /** With the known paths, {@code path} would give one that is {@code absent}. */
  public static boolean wouldGive(
      Condition.Path path,
      Condition.Path absent,
      ContextGraph context,
      List<Condition.Path> known) {
    return isOfKind(path, absent, context)
        && connects(
            absent.from(), absent.to(), absent, context, ContextGraph.concat(known, List.of(path)));
  }

  /** Every edge with this spec has a label that the path may use. */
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
  private static boolean isOfKind(Condition.Path path, Condition.Path kind, ContextGraph context) {
    if (kind.directed() && !path.directed()) {
      return false;
    }
    for (int edge : kind.barred()) {
      if (!path.barred().contains(edge) && !isUseless(edge, path, context)) {
        return false;
      }
    }
    return kind.via().isEmpty() || (!path.via().isEmpty() && kind.via().containsAll(path.via()));
  }

  /** No shortest path of this kind has the edge. */
  private static boolean isUseless(int slot, Condition.Path path, ContextGraph context) {
    Pattern.Edge edge = context.edge(slot);
    return edge.source() == edge.target()
        || (edge.spec().label() != null && !admits(path, edge.spec()))
        || (path.directed()
            && edge.directed()
            && (edge.target() == path.from() || edge.source() == path.to()));
  }
}
