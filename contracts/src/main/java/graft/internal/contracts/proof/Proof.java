package graft.internal.contracts.proof;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.program.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A derivation of {@code {pre} command {post}}: from a graph that satisfies {@code pre}, no run
 * breaks a contract, every run that ends in a graph satisfies {@code post}, and every run that ends
 * at a {@code break} satisfies {@code onBreak}.
 *
 * @param sideConditions the implications on which this inference rests, for people; the {@link
 *     Kernel} works them out for itself
 */
public record Proof(
    Inference inference,
    Condition pre,
    Command command,
    Condition post,
    Condition onBreak,
    List<Proof> premises,
    List<SideCondition> sideConditions) {
  /**
   * The paper's rules, and those for the commands that it leaves out; {@link Kernel} states them.
   */
  public enum Inference {
    RULEAPP,
    RULESET,
    COMP,
    LOOP,
    CONS,
    SKIP,
    BREAK,
    ASSERT,
    OR,
    IF,
    TRY,
    CALL;

    /** The name in brackets. */
    public String title() {
      return this == LOOP ? "!" : name().toLowerCase(Locale.ROOT);
    }
  }

  /** The side conditions of the whole tree, in the order in which a run meets them. */
  public List<SideCondition> allSideConditions() {
    List<SideCondition> found = new ArrayList<>();
    collect(found);
    return found;
  }

  private void collect(List<SideCondition> found) {
    sideConditions.stream()
        .filter(side -> side.purpose() != SideCondition.Purpose.LOOP_EXIT)
        .forEach(found::add);
    premises.forEach(premise -> premise.collect(found));
    sideConditions.stream()
        .filter(side -> side.purpose() == SideCondition.Purpose.LOOP_EXIT)
        .forEach(found::add);
  }
}
