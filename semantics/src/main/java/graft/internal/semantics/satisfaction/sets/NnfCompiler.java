package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compiles conditions to {@link NnfFormula}s of the same meaning. Whatever has no free set variable
 * goes to the evaluator, and where it can, into the filter of a search: so "for all pairs, if there
 * is an edge" is grounded once for each edge.
 */
final class NnfCompiler {
  private final Evaluator evaluator;
  private final Grounder grounder;
  private final boolean tuned;
  private final FreeSetVariables freeSets = new FreeSetVariables();
  private final Map<Condition, Entry> entries = new IdentityHashMap<>();
  private final Map<Condition, Condition> filters = new IdentityHashMap<>();

  /** A subterm's formula in one context and polarity; the others follow in a chain. */
  private record Entry(
      Context context, boolean positive, NnfFormula formula, @Nullable Entry next) {}

  NnfCompiler(Evaluator evaluator, Grounder grounder, boolean tuned) {
    this.evaluator = evaluator;
    this.grounder = grounder;
    this.tuned = tuned;
  }

  /** The quantifier, and those over sets that follow it directly. */
  static List<Condition.ExistsSet> prefix(Condition.ExistsSet first) {
    List<Condition.ExistsSet> prefix = new ArrayList<>();
    for (Condition rest = first;
        rest instanceof Condition.ExistsSet exists;
        rest = Conditions.bare(exists.body())) {
      prefix.add(exists);
    }
    return prefix;
  }

  int[] declare(List<Condition.ExistsSet> prefix) {
    int[] sets = new int[prefix.size()];
    for (int i = 0; i < sets.length; i++) {
      sets[i] = prefix.get(i).set();
      grounder.declare(sets[i]);
    }
    return sets;
  }

  /** The formula for the condition if {@code positive}, and otherwise for its negation. */
  NnfFormula of(Condition located, Context context, boolean positive) {
    Condition condition = Conditions.bare(located);
    if (condition instanceof Condition.Not not) {
      return of(not.operand(), context, !positive);
    }
    for (Entry entry = entries.get(condition); entry != null; entry = entry.next) {
      if (entry.positive == positive
          && entry.context.nodes() == context.nodes()
          && entry.context.edges() == context.edges()) {
        return entry.formula;
      }
    }
    grounder.meter.tick();
    NnfFormula formula = build(condition, context, positive);
    entries.put(condition, new Entry(context, positive, formula, entries.get(condition)));
    return formula;
  }

  private NnfFormula build(Condition condition, Context context, boolean positive) {
    if (freeSets.none(condition)) {
      return new NnfFormula.Decided(grounder, evaluator.compile(condition, context), positive);
    }
    return switch (condition.kind()) {
      case MEMBER -> new NnfFormula.Member(grounder, (Condition.Member) condition, positive);
      case AND -> join(Conditions.children(condition), context, positive, positive);
      case OR -> join(Conditions.children(condition), context, positive, !positive);
      case IFF -> iff((Condition.Iff) condition, context, positive);
      case EXISTS -> overMatches((Condition.Exists) condition, positive);
      case EXISTS_SET -> overSets((Condition.ExistsSet) condition, context, positive);
      case NOT, LOCATED, TRUTH, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF ->
          throw new IllegalStateException(condition.kind() + " is stripped, or has no free set");
    };
  }

  private NnfFormula iff(Condition.Iff iff, Context context, boolean positive) {
    List<NnfFormula> forth =
        List.of(of(iff.left(), context, false), of(iff.right(), context, positive));
    List<NnfFormula> back =
        List.of(of(iff.left(), context, true), of(iff.right(), context, !positive));
    return Junction.of(
        grounder,
        true,
        List.of(Junction.of(grounder, false, forth), Junction.of(grounder, false, back)));
  }

  private NnfFormula join(
      List<Condition> operands, Context context, boolean positive, boolean conjunction) {
    List<NnfFormula> formulas = new ArrayList<>();
    for (Condition operand : operands) {
      formulas.add(of(operand, context, positive));
    }
    return Junction.of(grounder, conjunction, formulas);
  }

  private NnfFormula overSets(Condition.ExistsSet exists, Context context, boolean positive) {
    if (!freeSets.of(exists.body()).get(exists.set())) {
      return of(exists.body(), context, positive);
    } else if (positive) {
      grounder.declare(exists.set());
      return new NnfFormula.SomeSet(grounder, exists.set(), of(exists.body(), context, true));
    }
    List<Condition.ExistsSet> prefix = prefix(exists);
    Condition body = prefix.get(prefix.size() - 1).body();
    return new NnfFormula.AllSets(
        grounder, declare(prefix), of(body, context, false), of(body, context, true));
  }

  private NnfFormula overMatches(Condition.Exists exists, boolean positive) {
    Pattern pattern = exists.pattern();
    if (!tuned) {
      NnfFormula body = of(exists.body(), pattern.inner(), positive);
      return quantify(evaluator.search(pattern, Condition.TRUE), body, positive);
    }
    List<Condition> factors = QuantifierSplitting.factors(exists);
    if (!factors.isEmpty()) {
      return join(factors, pattern.context(), positive, positive);
    }
    List<NnfFormula> parts = new ArrayList<>();
    for (Condition alternative : alternatives(exists)) {
      List<Condition> rest = new ArrayList<>();
      for (Condition conjunct : Conditions.conjuncts(alternative)) {
        if (!freeSets.none(conjunct)) {
          rest.add(conjunct);
        }
      }
      NnfFormula body = join(rest, pattern.inner(), positive, positive);
      parts.add(quantify(evaluator.search(pattern, filter(alternative)), body, positive));
    }
    return Junction.of(grounder, !positive, parts);
  }

  private NnfFormula quantify(MatchSearch search, NnfFormula body, boolean existential) {
    return existential
        ? new MatchQuantifier.Some(grounder, search, body)
        : new MatchQuantifier.Every(grounder, search, body);
  }

  /**
   * The disjuncts of the body, if searching for each apart can avoid trying all tuples of nodes.
   */
  private List<Condition> alternatives(Condition.Exists exists) {
    if (exists.pattern().edges().isEmpty()) {
      List<Condition> disjuncts = new ArrayList<>();
      boolean filtered = false;
      for (Condition negated : Conditions.conjuncts(Conditions.not(exists.body()))) {
        Condition disjunct = Conditions.not(negated);
        disjuncts.add(disjunct);
        filtered |= !Conditions.is(filter(disjunct), true);
      }
      if (filtered) {
        return disjuncts;
      }
    }
    return List.of(exists.body());
  }

  /**
   * A consequence of the body that has no free set variable: all its conjuncts that have none, and
   * of each other {@code exists} among them, that its pattern has a match.
   */
  private Condition filter(Condition body) {
    Condition filter = filters.get(body);
    if (filter == null) {
      List<Condition> kept = new ArrayList<>();
      for (Condition conjunct : Conditions.conjuncts(body)) {
        if (freeSets.none(conjunct)) {
          kept.add(conjunct);
        } else if (conjunct instanceof Condition.Exists inner) {
          Condition innerFilter = filter(inner.body());
          if (!inner.pattern().edges().isEmpty() || !Conditions.is(innerFilter, true)) {
            kept.add(Conditions.exists(inner.pattern(), innerFilter));
          }
        }
      }
      filter = Conditions.and(kept);
      filters.put(body, filter);
    }
    return filter;
  }
}
