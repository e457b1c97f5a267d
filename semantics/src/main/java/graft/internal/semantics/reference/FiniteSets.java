package graft.internal.semantics.reference;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The notation for sets and functions that the paper takes for granted. */
final class FiniteSets {
  private FiniteSets() {}

  /** f ∪ {x ↦ y}, in place of any value that f has at x. */
  static <T> Map<Integer, T> with(Map<Integer, T> f, int x, T y) {
    Map<Integer, T> extended = new HashMap<>(f);
    extended.put(x, y);
    return extended;
  }

  static Stream<List<Integer>> subsets(List<Integer> items) {
    Stream<List<Integer>> subsets = Stream.of(List.of());
    for (int x : items) {
      subsets =
          subsets.flatMap(s -> Stream.of(s, Stream.concat(s.stream(), Stream.of(x)).toList()));
    }
    return subsets;
  }

  /** Every y with x →* y. It returns only if they are finitely many. */
  static <T> Set<T> closure(T x, Function<T, List<T>> successors) {
    Set<T> reached = new LinkedHashSet<>();
    Deque<T> pending = new ArrayDeque<>(List.of(x));
    while (!pending.isEmpty()) {
      T next = pending.remove();
      if (reached.add(next)) {
        pending.addAll(successors.apply(next));
      }
    }
    return reached;
  }
}
