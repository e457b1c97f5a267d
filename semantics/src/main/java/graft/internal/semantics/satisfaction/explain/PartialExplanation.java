package graft.internal.semantics.satisfaction.explain;

import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.satisfaction.explain.Explanation.Compared;
import graft.internal.semantics.satisfaction.explain.Explanation.Item;
import graft.internal.semantics.satisfaction.explain.Explanation.Members;
import graft.internal.semantics.satisfaction.explain.Explanation.Reason;
import graft.internal.semantics.satisfaction.explain.Explanation.Route;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The value of a subcondition and its reasons, built from the atoms upwards.
 *
 * @param truncated whether reasons were left out
 */
record PartialExplanation(boolean holds, List<Reason> reasons, boolean truncated, Focus focus) {
  /** Keeps the explanation of a large or much shared condition small. */
  private static final int MAX_KEPT = 64;

  /** How the reasons stand to the subcondition. */
  enum Focus {
    /** The one reason is the subcondition itself, up to negations and parentheses. */
    ITSELF,
    /** The one reason is a failing conjunct of it, or lies in a named constraint that it uses. */
    NARROWED,
    /** Anything else. */
    PARTS
  }

  static PartialExplanation of(boolean holds) {
    return of(holds, List.of(), List.of(), List.of(), List.of());
  }

  static PartialExplanation of(
      boolean holds,
      List<Members> sets,
      List<Route> paths,
      List<Compared> compared,
      List<Item> conflict) {
    Reason reason =
        new Reason(holds, Location.NOWHERE, List.of(), List.of(), sets, paths, compared, conflict);
    return new PartialExplanation(holds, List.of(reason), false, Focus.ITSELF);
  }

  /** A value that takes all of the parts to explain. */
  static PartialExplanation all(boolean holds, List<PartialExplanation> parts) {
    Set<Reason> reasons = new LinkedHashSet<>();
    boolean truncated = false;
    for (PartialExplanation part : parts) {
      truncated |= part.truncated;
      for (Reason reason : part.reasons) {
        if (reasons.size() < MAX_KEPT) {
          reasons.add(reason);
        } else {
          truncated = true;
        }
      }
    }
    return new PartialExplanation(holds, List.copyOf(reasons), truncated, Focus.PARTS);
  }

  PartialExplanation negated() {
    return new PartialExplanation(!holds, reasons, truncated, focus);
  }

  /** As the operand that settles a conjunction, if it is false, or else a disjunction. */
  PartialExplanation decisive() {
    boolean narrowed = reasons.size() == 1 && (!holds || focus == Focus.NARROWED);
    return new PartialExplanation(
        holds, reasons, truncated, narrowed ? Focus.NARROWED : Focus.PARTS);
  }

  /** The subcondition is written here, which places each reason that has no better place. */
  PartialExplanation at(Location location) {
    List<Reason> placed = new ArrayList<>();
    for (Reason reason : reasons) {
      boolean here = focus == Focus.ITSELF || reason.location().equals(Location.NOWHERE);
      placed.add(here ? move(reason, holds, location, reason.constraints()) : reason);
    }
    return new PartialExplanation(holds, placed, truncated, focus);
  }

  /** As the body of a named constraint. */
  PartialExplanation in(Constraint constraint) {
    PartialExplanation located =
        new PartialExplanation(holds, reasons, truncated, Focus.PARTS).at(constraint.location());
    List<Reason> named = new ArrayList<>();
    for (Reason reason : located.reasons) {
      List<String> chain = new ArrayList<>(List.of(constraint.name()));
      chain.addAll(reason.constraints());
      named.add(move(reason, reason.holds(), reason.location(), List.copyOf(chain)));
    }
    return new PartialExplanation(
        holds, named, truncated, named.size() == 1 ? Focus.NARROWED : Focus.PARTS);
  }

  /** As the body of a pattern with this match: one reason, with the evidence of all. */
  PartialExplanation under(List<Item> match) {
    Set<Item> items = new LinkedHashSet<>(match);
    Set<Members> sets = new LinkedHashSet<>();
    Set<Route> paths = new LinkedHashSet<>();
    Set<Compared> comparisons = new LinkedHashSet<>();
    Set<Item> conflict = new LinkedHashSet<>();
    for (Reason reason : reasons) {
      items.addAll(reason.items());
      sets.addAll(reason.sets());
      paths.addAll(reason.paths());
      comparisons.addAll(reason.comparisons());
      conflict.addAll(reason.conflict());
    }
    boolean narrowed =
        focus == Focus.NARROWED && !reasons.get(0).location().equals(Location.NOWHERE);
    Reason place = (narrowed ? this : of(holds)).reasons.get(0);
    Reason merged =
        new Reason(
            place.holds(),
            place.location(),
            place.constraints(),
            List.copyOf(items),
            List.copyOf(sets),
            List.copyOf(paths),
            List.copyOf(comparisons),
            List.copyOf(conflict));
    return new PartialExplanation(
        holds, List.of(merged), truncated, narrowed ? Focus.NARROWED : Focus.ITSELF);
  }

  private static Reason move(Reason reason, boolean holds, Location location, List<String> chain) {
    return new Reason(
        holds,
        location,
        chain,
        reason.items(),
        reason.sets(),
        reason.paths(),
        reason.comparisons(),
        reason.conflict());
  }
}
