package graft.internal.interpreter.print;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the hints in the model, which may be empty or clash, into names that differ. */
final class DistinctNames {
  private DistinctNames() {}

  static Pattern unique(Pattern pattern, Set<String> taken) {
    return unique(pattern, Map.of(), taken);
  }

  /** Names the items, but for those whose name is fixed, and adds the names to {@code taken}. */
  static Pattern unique(Pattern pattern, Map<Integer, String> fixed, Set<String> taken) {
    Map<Integer, String> names = new HashMap<>(fixed);
    // Usable hints go first, so that no made-up name takes one of them.
    for (int slot : pattern.slots()) {
      String hint = pattern.item(slot).name();
      if (!names.containsKey(slot) && !hint.isEmpty() && taken.add(hint)) {
        names.put(slot, hint);
      }
    }
    List<Pattern.Node> nodes = new ArrayList<>();
    List<Pattern.Edge> edges = new ArrayList<>();
    for (int slot : pattern.slots()) {
      Pattern.Item item = pattern.item(slot);
      String name = names.get(slot);
      if (name == null) {
        name = fresh(item.name(), Slot.isNode(slot) ? "v" : "e", taken);
      }
      if (item instanceof Pattern.Edge edge) {
        edges.add(
            new Pattern.Edge(name, edge.source(), edge.target(), edge.directed(), edge.spec()));
      } else {
        nodes.add(new Pattern.Node(name, item.spec()));
      }
    }
    return new Pattern(pattern.context(), nodes, edges);
  }

  /** A name like the hint that was not taken, and now is. */
  static String fresh(String hint, String fallback, Set<String> taken) {
    int end = hint.length();
    while (end > 0 && Character.isDigit(hint.charAt(end - 1))) {
      end--;
    }
    String stem = end == 0 ? fallback : hint.substring(0, end);
    String name = hint.isEmpty() ? fallback : hint;
    for (int number = 1; !taken.add(name); number++) {
      name = stem + number;
    }
    return name;
  }
}
