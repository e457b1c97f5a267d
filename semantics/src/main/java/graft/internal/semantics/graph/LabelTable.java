package graft.internal.semantics.graph;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Numbers the labels that do not fit into a {@link Paint}. One table serves the process, so paints
 * of different graphs compare directly; the price is that it never shrinks.
 */
final class LabelTable {
  private static final Map<Label, Integer> NUMBERS =
      new ConcurrentHashMap<>(Map.of(Label.BLANK, 0));
  private static volatile Label[] labels = {Label.BLANK};

  private LabelTable() {}

  static int number(Label label) {
    Integer known = NUMBERS.get(label);
    return known != null ? known : add(label);
  }

  static Label label(int number) {
    return labels[number];
  }

  private static synchronized int add(Label label) {
    Integer known = NUMBERS.get(label);
    if (known != null) {
      return known;
    }
    int number = NUMBERS.size();
    Label[] wider = number < labels.length ? labels : Arrays.copyOf(labels, 2 * number);
    wider[number] = label;
    labels = wider;
    NUMBERS.put(label, number);
    return number;
  }
}
