package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.wlp.AtomTransforms;
import graft.internal.contracts.wlp.ConditionPass;
import graft.internal.contracts.wlp.ContextGraph;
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
 * The simplifier's local laws. Each method builds a form from simplified {@link ConditionInterner}.
 *
 * <p>No law drops a quantified item, used or not, or moves a pattern across another: matching is
 * injective, so each bound item narrows all that are bound inside it.
 */
final class Laws {
  private final ConditionInterner forms;
  private final SizeMeter work;
  private final IdentityHashMap<Condition, Condition> factored = new IdentityHashMap<>();

  Laws(ConditionInterner forms, SizeMeter work) {
    this.forms = forms;
    this.work = work;
  }

  /** Applies the laws to a condition throughout, along with what its scope says of its atoms. */
  Condition normalise(Condition condition, ContextGraph scope) {
    return new Normaliser(scope).apply(condition);
  }

  Condition and(List<Condition> operands) {
    Condition flat = forms.and(operands);
    if (!(flat instanceof Condition.And conjunction)) {
      return flat;
    }
    Condition result = factored.get(flat);
    if (result == null) {
      work.descend();
      result = forms.and(factor(joinUniversals(conjunction.operands())));
      work.ascend();
      factored.put(flat, result);
    }
    return result;
  }

  private Condition or(List<Condition> operands) {
    List<Condition> negated = new ArrayList<>();
    for (Condition operand : operands) {
      negated.add(forms.not(operand));
    }
    return forms.not(and(negated));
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
              : new ConditionKey('o').add(forms.id(operand));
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
        bodies.add(((Condition.Exists) forms.not(universal)).body());
      }
      Pattern pattern = ((Condition.Exists) forms.not(group.get(0))).pattern();
      joined.add(forms.not(forms.exists(pattern, or(bodies))));
    }
    return joined;
  }

  /** (a ∨ b) ∧ (a ∨ c) is a ∨ (b ∧ c). Absorption is the case without b. */
  private List<Condition> factor(List<Condition> operands) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (Condition operand : operands) {
      for (Condition part : ConditionInterner.conjuncts(forms.not(operand))) {
        counts.merge(forms.id(part), 1, Integer::sum);
      }
    }
    Map<Integer, List<Condition>> groups = new LinkedHashMap<>();
    for (Condition operand : operands) {
      int commonest = -1;
      for (Condition part : ConditionInterner.conjuncts(forms.not(operand))) {
        if (counts.getOrDefault(forms.id(part), 0) > counts.getOrDefault(commonest, 0)) {
          commonest = forms.id(part);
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
      for (Condition part : ConditionInterner.conjuncts(forms.not(operand))) {
        (forms.id(part) == common ? shared : others).add(part);
      }
      remainders.add(forms.and(others));
    }
    return forms.not(forms.and(List.of(shared.get(0), or(remainders))));
  }

  /** Moves tests of the new items into the pattern, and what does not concern them out of it. */
  Condition exists(Pattern pattern, Condition body, ContextGraph scope) {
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
        (forms.summary(conjunct).fits(pattern.context()) ? outside : inside).add(conjunct);
      }
    }
    Condition rest = forms.and(inside);
    outside.add(
        changed
            ? exists(tightened, normalise(rest, scope.with(tightened)), scope)
            : joinNested(pattern, rest));
    return and(outside);
  }

  /** ∃P.(a ∧ ∃Q.b) is ∃PQ.(a ∧ b) if a has no pattern: edges then guide the search for P. */
  private Condition joinNested(Pattern pattern, Condition body) {
    List<Condition> quantified = new ArrayList<>();
    List<Condition> plain = new ArrayList<>();
    for (Condition conjunct : ConditionInterner.conjuncts(body)) {
      (forms.summary(conjunct).quantified ? quantified : plain).add(conjunct);
    }
    if (quantified.size() == 1
        && quantified.get(0) instanceof Condition.Exists nested
        && (plain.isEmpty() || !nested.pattern().edges().isEmpty())) {
      plain.add(nested.body());
      return forms.exists(PatternJoin.joined(pattern, nested.pattern()), and(plain));
    }
    return forms.exists(pattern, body);
  }

  /** A set that is only ever wanted large, or only small, is taken full or empty. */
  Condition existsSet(Condition.ExistsSet quantifier, Condition body, ContextGraph scope) {
    ConditionInterner.Summary summary = forms.summary(body);
    long bit = 1L << quantifier.set();
    if ((summary.positiveSets & summary.negativeSets & bit) == 0) {
      return normalise(
          withoutSet(quantifier.set(), (summary.negativeSets & bit) == 0, body), scope);
    }
    boolean disjunction =
        body instanceof Condition.Not not && not.operand() instanceof Condition.And;
    List<Condition> outside = new ArrayList<>();
    List<Condition> inside = new ArrayList<>();
    for (Condition part : ConditionInterner.conjuncts(disjunction ? forms.not(body) : body)) {
      if ((forms.summary(part).positiveSets | forms.summary(part).negativeSets) == 0) {
        outside.add(normalise(withoutSet(quantifier.set(), false, part), scope));
      } else {
        inside.add(part);
      }
    }
    Condition rest = forms.and(inside);
    Condition kept = forms.existsSet(quantifier, disjunction ? forms.not(rest) : rest);
    outside.add(disjunction ? forms.not(kept) : kept);
    return disjunction ? forms.not(and(outside)) : and(outside);
  }

  /** The body outside its set quantifier: the set is full or empty, and inner ones move down. */
  private Condition withoutSet(int set, boolean full, Condition body) {
    return new ConditionPass(work) {
      @Override
      protected Condition rewrite(Condition condition) {
        if (condition instanceof Condition.Member member && member.set() >= set) {
          return member.set() == set
              ? Conditions.truth(full)
              : new Condition.Member(member.item(), member.set() - 1);
        }
        return condition instanceof Condition.ExistsSet exists
            ? ConditionPass.existsSet(exists, exists.set() - 1, apply(exists.body()))
            : rewriteChildren(condition);
      }
    }.apply(body);
  }

  /** Turns any condition in one scope into a form, from the atoms up. */
  private final class Normaliser extends ConditionPass {
    private final ContextGraph scope;

    Normaliser(ContextGraph scope) {
      super(Laws.this.work);
      this.scope = scope;
    }

    @Override
    protected Condition rewrite(Condition condition) {
      if (condition instanceof Condition.Not not) {
        return forms.not(apply(not.operand()));
      } else if (condition instanceof Condition.And || condition instanceof Condition.Or) {
        List<Condition> operands = new ArrayList<>();
        for (Condition operand : Conditions.children(condition)) {
          operands.add(apply(operand));
        }
        return condition instanceof Condition.And ? and(operands) : or(operands);
      } else if (condition instanceof Condition.Iff iff) {
        return forms.iff(apply(iff.left()), apply(iff.right()));
      } else if (condition instanceof Condition.Exists exists) {
        Condition body = normalise(exists.body(), scope.with(exists.pattern()));
        return exists(exists.pattern(), body, scope);
      } else if (condition instanceof Condition.ExistsSet exists) {
        return Laws.this.existsSet(exists, apply(exists.body()), scope);
      } else if (condition instanceof Condition.Compare compare) {
        return forms.comparison(compare, scope::spec);
      }
      return forms.literal(AtomTransforms.reduced(condition, scope));
    }
  }
}
