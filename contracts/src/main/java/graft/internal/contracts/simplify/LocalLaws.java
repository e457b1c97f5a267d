package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ConditionPass;
import graft.internal.contracts.transform.ContextGraph;
import graft.internal.contracts.transform.PathFacts;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The simplifier's local laws. Each method takes and gives simplified, interned conditions.
 *
 * <p>No law drops a quantified item, used or not, or moves a pattern across another: matching is
 * injective, so each bound item narrows all that are bound inside it.
 */
final class LocalLaws {
  private final ConditionInterner interner;
  private final SizeMeter meter;
  private final IdentityHashMap<Condition, Condition> factored = new IdentityHashMap<>();

  LocalLaws(ConditionInterner interner, SizeMeter meter) {
    this.interner = interner;
    this.meter = meter;
  }

  /** Applies the laws to a condition throughout, along with what its context says of its atoms. */
  Condition normalise(Condition condition, ContextGraph context) {
    return new Normaliser(context).apply(condition);
  }

  Condition and(List<Condition> operands) {
    Condition flat = interner.and(operands);
    if (!(flat instanceof Condition.And conjunction)) {
      return flat;
    }
    Condition result = factored.get(flat);
    if (result == null) {
      meter.descend();
      result = interner.and(factor(joinUniversals(conjunction.operands())));
      meter.ascend();
      factored.put(flat, result);
    }
    return result;
  }

  private Condition or(List<Condition> operands) {
    List<Condition> negated = new ArrayList<>();
    for (Condition operand : operands) {
      negated.add(interner.not(operand));
    }
    return interner.not(and(negated));
  }

  /** ∀P.a ∧ ∀P.b is ∀P.(a ∧ b). Bare tuples stay apart, since each body guides its own search. */
  private List<Condition> joinUniversals(List<Condition> operands) {
    Map<ConditionKey, List<Condition>> groups = new LinkedHashMap<>();
    for (Condition operand : operands) {
      ConditionKey key =
          operand instanceof Condition.Not not
                  && not.operand() instanceof Condition.Exists exists
                  && (exists.pattern().nodes().size() < 2 || !exists.pattern().edges().isEmpty())
              ? new ConditionKey('p').add(exists.pattern())
              : new ConditionKey('o').add(interner.id(operand));
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(operand);
    }
    List<Condition> joined = new ArrayList<>();
    for (List<Condition> group : groups.values()) {
      if (group.size() == 1) {
        joined.add(group.get(0));
        continue;
      }
      List<Condition> bodies = new ArrayList<>();
      for (Condition universal : group) {
        bodies.add(((Condition.Exists) interner.not(universal)).body());
      }
      Pattern pattern = ((Condition.Exists) interner.not(group.get(0))).pattern();
      joined.add(interner.not(interner.exists(pattern, or(bodies))));
    }
    return joined;
  }

  /** (a ∨ b) ∧ (a ∨ c) is a ∨ (b ∧ c). Absorption is the case without b. */
  private List<Condition> factor(List<Condition> operands) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (Condition operand : operands) {
      for (Condition part : ConditionInterner.conjuncts(interner.not(operand))) {
        counts.merge(interner.id(part), 1, Integer::sum);
      }
    }
    Map<Integer, List<Condition>> groups = new LinkedHashMap<>();
    for (Condition operand : operands) {
      int commonest = -1;
      for (Condition part : ConditionInterner.conjuncts(interner.not(operand))) {
        if (counts.getOrDefault(interner.id(part), 0) > counts.getOrDefault(commonest, 0)) {
          commonest = interner.id(part);
        }
      }
      groups.computeIfAbsent(commonest, unused -> new ArrayList<>()).add(operand);
    }
    List<Condition> result = new ArrayList<>();
    for (Map.Entry<Integer, List<Condition>> group : groups.entrySet()) {
      if (group.getValue().size() == 1 || group.getKey() < 0) {
        result.addAll(group.getValue());
      } else {
        result.add(factorOut(group.getKey(), group.getValue()));
      }
    }
    return result;
  }

  private Condition factorOut(int common, List<Condition> operands) {
    List<Condition> shared = new ArrayList<>();
    List<Condition> remainders = new ArrayList<>();
    for (Condition operand : operands) {
      List<Condition> others = new ArrayList<>();
      for (Condition part : ConditionInterner.conjuncts(interner.not(operand))) {
        (interner.id(part) == common ? shared : others).add(part);
      }
      remainders.add(interner.and(others));
    }
    return interner.not(interner.and(List.of(shared.get(0), or(remainders))));
  }

  /** Moves tests of the new items into the pattern, and what does not concern them out of it. */
  Condition exists(Pattern pattern, Condition body, ContextGraph context) {
    List<Condition> outside = new ArrayList<>();
    List<Condition> inside = new ArrayList<>();
    Pattern tightened = pattern;
    boolean changed = false;
    for (Condition conjunct : ConditionInterner.conjuncts(body)) {
      Pattern tighter = PatternJoin.absorbing(tightened, conjunct);
      if (tighter != null) {
        tightened = tighter;
        changed = true;
      } else {
        (interner.summary(conjunct).fits(pattern.context()) ? outside : inside).add(conjunct);
      }
    }
    Condition rest = interner.and(inside);
    outside.add(
        changed
            ? exists(tightened, normalise(rest, context.with(tightened)), context)
            : joinNested(pattern, rest));
    return and(outside);
  }

  /** ∃P.(a ∧ ∃Q.b) is ∃PQ.(a ∧ b) if a has no pattern: edges then guide the search for P. */
  private Condition joinNested(Pattern pattern, Condition body) {
    List<Condition> quantified = new ArrayList<>();
    List<Condition> plain = new ArrayList<>();
    for (Condition conjunct : ConditionInterner.conjuncts(body)) {
      (interner.summary(conjunct).quantified ? quantified : plain).add(conjunct);
    }
    if (quantified.size() == 1
        && quantified.get(0) instanceof Condition.Exists nested
        && (plain.isEmpty() || !nested.pattern().edges().isEmpty())) {
      plain.add(nested.body());
      return interner.exists(PatternJoin.joined(pattern, nested.pattern()), and(plain));
    }
    return interner.exists(pattern, body);
  }

  /** A set that is only ever wanted large, or only small, is taken full or empty. */
  Condition existsSet(Condition.ExistsSet quantifier, Condition body, ContextGraph context) {
    ConditionInterner.Summary summary = interner.summary(body);
    long bit = 1L << quantifier.set();
    if ((summary.positiveSets & summary.negativeSets & bit) == 0) {
      return normalise(
          withoutSet(quantifier.set(), (summary.negativeSets & bit) == 0, body), context);
    }
    boolean disjunction =
        body instanceof Condition.Not not && not.operand() instanceof Condition.And;
    List<Condition> outside = new ArrayList<>();
    List<Condition> inside = new ArrayList<>();
    for (Condition part : ConditionInterner.conjuncts(disjunction ? interner.not(body) : body)) {
      if ((interner.summary(part).positiveSets | interner.summary(part).negativeSets) == 0) {
        outside.add(normalise(withoutSet(quantifier.set(), false, part), context));
      } else {
        inside.add(part);
      }
    }
    Condition rest = interner.and(inside);
    Condition kept = interner.existsSet(quantifier, disjunction ? interner.not(rest) : rest);
    outside.add(disjunction ? interner.not(kept) : kept);
    return disjunction ? interner.not(and(outside)) : and(outside);
  }

  /** The body outside its set quantifier: the set is full or empty, and inner ones move down. */
  private Condition withoutSet(int set, boolean full, Condition body) {
    return new ConditionPass(meter) {
      @Override
      protected Condition rewrite(Condition condition) {
        return switch (condition.kind()) {
          case TRUTH, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF -> condition;
          case NOT, AND, OR, IFF, EXISTS, LOCATED -> rewriteChildren(condition);
          case EXISTS_SET -> {
            Condition.ExistsSet exists = (Condition.ExistsSet) condition;
            yield ConditionPass.existsSet(exists, exists.set() - 1, apply(exists.body()));
          }
          case MEMBER -> {
            Condition.Member member = (Condition.Member) condition;
            if (member.set() == set) {
              yield Conditions.truth(full);
            }
            yield member.set() < set
                ? member
                : new Condition.Member(member.item(), member.set() - 1);
          }
        };
      }
    }.apply(body);
  }

  /** Simplifies and interns any condition over one context, from the atoms up. */
  private final class Normaliser extends ConditionPass {
    private final ContextGraph context;

    Normaliser(ContextGraph context) {
      super(LocalLaws.this.meter);
      this.context = context;
    }

    @Override
    protected Condition rewrite(Condition condition) {
      return switch (condition.kind()) {
        case NOT -> interner.not(apply(((Condition.Not) condition).operand()));
        case AND -> and(each(((Condition.And) condition).operands()));
        case OR -> or(each(((Condition.Or) condition).operands()));
        case IFF -> {
          Condition.Iff iff = (Condition.Iff) condition;
          yield interner.iff(apply(iff.left()), apply(iff.right()));
        }
        case EXISTS -> {
          Condition.Exists exists = (Condition.Exists) condition;
          Condition body = normalise(exists.body(), context.with(exists.pattern()));
          yield exists(exists.pattern(), body, context);
        }
        case EXISTS_SET -> {
          Condition.ExistsSet exists = (Condition.ExistsSet) condition;
          yield LocalLaws.this.existsSet(exists, apply(exists.body()), context);
        }
        case TRUTH, MEMBER, CONSTRAINT_REF -> interner.literal(condition);
        case PATH -> interner.literal(PathFacts.reduce((Condition.Path) condition, context));
        case HAS_LABEL -> interner.literal(context.reduce((Condition.HasLabel) condition));
        case DIRECTED -> interner.literal(context.reduce((Condition.Directed) condition));
        case COMPARE -> interner.comparison((Condition.Compare) condition, context::spec);
        case LOCATED -> apply(condition);
      };
    }

    private List<Condition> each(List<Condition> operands) {
      List<Condition> results = new ArrayList<>();
      for (Condition operand : operands) {
        results.add(apply(operand));
      }
      return results;
    }
  }
}
