package graft.internal.interpreter.print;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What is bound at a place in a condition, under which names, and which of those were used. */
final class NameScope {
  private final Style style;
  private final Set<String> taken = new HashSet<>();
  private final Map<Integer, Pattern.Item> items = new HashMap<>();
  private final Map<Integer, String> sets = new HashMap<>();
  private final BitSet used = new BitSet();

  NameScope(Style style) {
    this.style = style;
  }

  boolean bindsItems() {
    return !items.isEmpty();
  }

  void enter(Pattern pattern) {
    Pattern named = DistinctNames.unique(pattern, taken);
    for (int slot : named.slots()) {
      items.put(slot, named.item(slot));
      used.clear(slot);
    }
  }

  /** Unbinds the pattern and prints it: only now is it known which edges need their names. */
  String leave(Pattern pattern) {
    return leave(pattern, Map.of());
  }

  /** The same for a right side, with the text of its computed labels by slot. */
  String leave(Pattern pattern, Map<Integer, String> computed) {
    String text =
        PatternText.of(
            pattern, slot -> Slot.isNode(slot) || used.get(slot) ? use(slot) : "", computed, style);
    for (int slot : pattern.slots()) {
      taken.remove(item(slot).name());
      items.remove(slot);
    }
    return text;
  }

  /** The printed name of an item. */
  String use(int slot) {
    used.set(slot);
    return style.item(item(slot).name());
  }

  Pattern.Edge edge(int slot) {
    return (Pattern.Edge) item(slot);
  }

  void enterSet(int set, String hint) {
    sets.put(set, DistinctNames.fresh(hint, "X", taken));
  }

  void leaveSet(int set) {
    taken.remove(sets.remove(set));
  }

  /** The printed name of a set. */
  String set(int set) {
    return style.name(Objects.requireNonNull(sets.get(set), "an unbound set"));
  }

  private Pattern.Item item(int slot) {
    return Objects.requireNonNull(items.get(slot), "an unbound item");
  }
}
