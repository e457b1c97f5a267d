package graft.internal.semantics.explore;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Program;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The labels that the states of an exploration are likely to have, for {@link PortableForms}. */
public final class KnownLabels {
  private KnownLabels() {}

  /** Those of the input, and those that the rules write. Integers need no place in the list. */
  public static List<Label> of(Program program, HostGraph input) {
    Set<Label> labels = new TreeSet<>();
    for (Sort sort : Sort.values()) {
      int limit = sort == Sort.NODE ? input.nodeLimit() : input.edgeLimit();
      for (int item = 0; item < limit; item++) {
        long packed = input.packed(sort, item);
        if (packed != PackedLabel.ABSENT && !PackedLabel.isInline(packed)) {
          labels.add(PackedLabel.label(packed));
        }
      }
    }
    for (Command command : Commands.within(program.body())) {
      if (command instanceof Command.Apply apply) {
        apply.rules().forEach(rule -> addLabels(rule.right(), labels));
      }
    }
    return List.copyOf(labels);
  }

  private static void addLabels(Pattern pattern, Set<Label> labels) {
    for (int slot : pattern.slots()) {
      Label label = pattern.item(slot).spec().label();
      if (label != null && !label.isInteger()) {
        labels.add(label);
      }
    }
  }
}
