package graft.internal.contracts.smt;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ContextGraph;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives a formula without set quantifiers that is satisfiable in every graph that satisfies the
 * original. Outermost existential items become constants and existential sets become Skolem sets,
 * which loses nothing. A universal set quantifier becomes a few instances, which only weakens it.
 */
final class Skolemiser {
  private static final int MAX_SIZE = 200_000;
  private static final int MAX_INSTANCES = 150;
  private static final int MAX_APPLICATIONS = 6;
  private static final int MAX_CHANGED = 4;

  /** The sets with which a universal set quantifier is instantiated. */
  enum SetInstances {
    /** The Skolem sets of the same name, or else all of them. */
    SAME_NAME,
    /** Those, changed in every way on the rule's own items. */
    CHANGED_SAME_NAME,
    /**
     * Skolem sets, also flipped on a cone of paths; nothing; label tests; cones; and their
     * complements.
     */
    DEFINABLE,
    /** Those, changed on the rule's own items. */
    CHANGED_DEFINABLE
  }

  private record SkolemSet(SmtFormula.SetName name, List<ItemTerm.Name> parameters) {}

  private final SizeMeter meter = new SizeMeter(new SizeLimits(Budget.unlimited(), MAX_SIZE));
  private final SetInstances setInstances;
  private final Set<ItemTerm.Name> constants = new LinkedHashSet<>();
  private final List<SkolemSet> sets = new ArrayList<>();
  private final List<SkolemSet> outerSets;
  private final InstantiationCandidates outer;
  private final SmtFormula result;
  private Context used = Context.EMPTY;
  private boolean instantiating;

  Skolemiser(SmtFormula formula, SetInstances setInstances) {
    this.setInstances = setInstances;
    // The first pass finds the constants and sets that the second may use.
    SmtFormula opened = pass(formula, true, List.of(), MAX_INSTANCES);
    outerSets = List.copyOf(sets);
    outer = new InstantiationCandidates(opened, List.copyOf(constants));
    instantiating = true;
    result = pass(opened, true, List.of(), MAX_INSTANCES);
  }

  SmtFormula result() {
    return result;
  }

  InstantiationCandidates vocabulary() {
    return new InstantiationCandidates(
        result, Stream.of(Sort.values()).flatMap(sort -> outer.constants(sort).stream()).toList());
  }

  /** The Skolem sets of nodes that do not come from an instance. */
  List<DefinableSet> nodeSets() {
    return applied(outerSets, Sort.NODE, List.of());
  }

  private SmtFormula pass(
      SmtFormula formula, boolean positive, List<ItemTerm.Name> bound, int instances) {
    meter.add(1);
    if (formula instanceof SmtFormula.Not not) {
      return SmtFormulas.not(pass(not.operand(), !positive, bound, instances));
    } else if (formula instanceof SmtFormula.Junction junction) {
      return junction(junction, positive, bound, instances);
    } else if (formula instanceof SmtFormula.Exists exists) {
      if (positive && bound.isEmpty()) {
        return pass(named(exists), true, bound, instances);
      }
      List<ItemTerm.Name> inner = ContextGraph.concat(bound, exists.variables());
      return SmtFormulas.exists(
          exists.variables(), pass(exists.body(), positive, inner, instances));
    } else if (formula instanceof SmtFormula.ExistsSet exists) {
      return positive
          ? pass(named(exists, bound), true, bound, instances)
          : instantiating ? instances(exists, bound, instances) : exists;
    }
    return formula;
  }

  /** One disjunct is enough, so all of them can use the same constants. */
  private SmtFormula junction(
      SmtFormula.Junction junction, boolean positive, List<ItemTerm.Name> bound, int instances) {
    Context before = used;
    Context most = used;
    List<SmtFormula> operands = new ArrayList<>();
    for (SmtFormula operand : junction.operands()) {
      used = junction.all() == positive ? most : before;
      operands.add(pass(operand, positive, bound, instances));
      most =
          new Context(Math.max(most.nodes(), used.nodes()), Math.max(most.edges(), used.edges()));
    }
    used = most;
    return SmtFormulas.join(junction.all(), operands);
  }

  private ItemTerm.Name constant(Sort sort) {
    boolean isNode = sort == Sort.NODE;
    ItemTerm.Name constant = new ItemTerm.Name(sort, isNode ? used.nodes() : used.edges(), true);
    used = new Context(used.nodes() + (isNode ? 1 : 0), used.edges() + (isNode ? 0 : 1));
    constants.add(constant);
    return constant;
  }

  private SmtFormula named(SmtFormula.Exists exists) {
    Map<ItemTerm.Name, ItemTerm> values = new HashMap<>();
    List<SmtFormula> parts = new ArrayList<>();
    for (ItemTerm.Name variable : exists.variables()) {
      values.put(variable, constant(variable.sort()));
      parts.add(new SmtFormula.Inhabited(variable.sort()));
    }
    parts.add(SmtFormulas.substitute(exists.body(), values));
    return SmtFormulas.and(parts);
  }

  private SmtFormula named(SmtFormula.ExistsSet exists, List<ItemTerm.Name> bound) {
    // Negative numbers keep Skolem sets apart from set variables.
    SmtFormula.SetName name =
        new SmtFormula.SetName(exists.set().sort(), -1 - sets.size(), exists.set().written());
    sets.add(new SkolemSet(name, bound));
    return instance(exists, item -> new SmtFormula.In(item, name, List.copyOf(bound)));
  }

  private SmtFormula instances(
      SmtFormula.ExistsSet exists, List<ItemTerm.Name> bound, int allowed) {
    int share = Math.max(1, (int) Math.pow(allowed + 0.5, 1.0 / depth(exists)));
    List<DefinableSet> candidates = candidates(exists.set(), bound, share);
    List<SmtFormula> instances = new ArrayList<>();
    for (DefinableSet candidate : candidates) {
      instances.add(pass(instance(exists, candidate), false, bound, allowed / candidates.size()));
    }
    return SmtFormulas.or(instances);
  }

  private List<DefinableSet> candidates(
      SmtFormula.SetName set, List<ItemTerm.Name> bound, int share) {
    List<DefinableSet> candidates =
        setInstances == SetInstances.DEFINABLE || setInstances == SetInstances.CHANGED_DEFINABLE
            ? definable(set.sort(), bound)
            : sameName(set, bound);
    if (setInstances == SetInstances.CHANGED_SAME_NAME
        || setInstances == SetInstances.CHANGED_DEFINABLE) {
      for (ItemTerm.Name item : items(set.sort(), bound).stream().limit(MAX_CHANGED).toList()) {
        if (2 * candidates.size() <= share) {
          candidates =
              candidates.stream()
                  .flatMap(base -> Stream.of(base.with(item, true), base.with(item, false)))
                  .toList();
        }
      }
    }
    return candidates.subList(0, Math.min(share, candidates.size()));
  }

  private List<DefinableSet> sameName(SmtFormula.SetName set, List<ItemTerm.Name> bound) {
    List<SkolemSet> named =
        outerSets.stream().filter(other -> other.name().written().equals(set.written())).toList();
    List<DefinableSet> found = applied(named, set.sort(), bound);
    found = found.isEmpty() ? applied(outerSets, set.sort(), bound) : found;
    return found.isEmpty() ? List.of(item -> SmtFormula.FALSE) : found;
  }

  private List<DefinableSet> definable(Sort sort, List<ItemTerm.Name> bound) {
    List<DefinableSet> bases = new ArrayList<>(applied(outerSets, sort, bound));
    bases.add(item -> SmtFormula.FALSE);
    bases.addAll(outer.properties(sort));
    if (sort == Sort.NODE) {
      List<DefinableSet> cones = outer.cones(items(sort, bound));
      bases.addAll(cones);
      applied(outerSets, sort, bound)
          .forEach(set -> cones.forEach(cone -> bases.add(set.flipped(cone))));
    }
    return bases.stream().flatMap(base -> Stream.of(base, base.complement())).toList();
  }

  /** The sets of a sort, with items at hand for their parameters. */
  private List<DefinableSet> applied(List<SkolemSet> among, Sort sort, List<ItemTerm.Name> bound) {
    List<DefinableSet> found = new ArrayList<>();
    for (SkolemSet set : among) {
      List<List<ItemTerm>> tuples = set.name().sort() == sort ? List.of(List.of()) : List.of();
      for (ItemTerm.Name parameter : set.parameters()) {
        tuples =
            tuples.stream()
                .flatMap(
                    tuple ->
                        items(parameter.sort(), bound).stream()
                            .filter(item -> !tuple.contains(item))
                            .map(item -> ContextGraph.concat(tuple, List.of(item))))
                .limit(MAX_APPLICATIONS * MAX_APPLICATIONS)
                .toList();
      }
      tuples.forEach(tuple -> found.add(item -> new SmtFormula.In(item, set.name(), tuple)));
    }
    return found;
  }

  private List<ItemTerm.Name> items(Sort sort, List<ItemTerm.Name> bound) {
    return Stream.concat(
            bound.stream().filter(name -> name.sort() == sort), outer.constants(sort).stream())
        .toList();
  }

  private static SmtFormula instance(SmtFormula.ExistsSet exists, DefinableSet value) {
    return SmtFormulas.mapAtoms(
        exists.body(),
        atom ->
            atom instanceof SmtFormula.In in && in.set().equals(exists.set())
                ? value.contains(in.item())
                : atom);
  }

  /** How deeply set quantifiers nest. */
  private static int depth(SmtFormula formula) {
    return (formula instanceof SmtFormula.ExistsSet ? 1 : 0)
        + SmtFormulas.children(formula).stream().mapToInt(Skolemiser::depth).max().orElse(0);
  }
}
