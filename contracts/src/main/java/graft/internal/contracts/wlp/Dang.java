package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's Dang: a match satisfies {@code Dang.of(r)} exactly when no further edge has an end at
 * a node that {@code r} deletes. Such an edge is a loop, or joins it to another matched node or to
 * an unmatched one; one pattern for each case covers both directions and every label.
 */
public final class Dang {
  private Dang() {}

  public static Condition of(Rule rule) {
    return of(rule, new SizeMeter(SizeLimits.standard()));
  }

  static Condition of(Rule rule, SizeMeter meter) {
    Context left = rule.left().inner();
    List<Condition> absent = new ArrayList<>();
    for (int i = 0; i < left.nodes(); i++) {
      if (rule.deletes(Slot.node(i))) {
        meter.add(left.nodes() + 1L);
        for (int j = left.nodes(); j >= 0; j--) {
          if (j >= i || !rule.deletes(Slot.node(j))) {
            absent.add(noEdge(left, Slot.node(i), Slot.node(j)));
          }
        }
      }
    }
    return Conditions.and(absent);
  }

  private static Condition noEdge(Context left, int deleted, int other) {
    List<Pattern.Node> nodes =
        left.binds(other) ? List.of() : List.of(new Pattern.Node("", LabelSpec.ANY));
    Pattern.Edge edge = new Pattern.Edge("", deleted, other, deleted == other, LabelSpec.ANY);
    return Conditions.forall(new Pattern(left, nodes, List.of(edge)), Condition.FALSE);
  }
}
