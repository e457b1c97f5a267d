package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.wlp.AtomTransforms;
import graft.internal.contracts.wlp.ConditionPass;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Makes conditions so that two which differ only in names or in the order of operands are the same
 * object. These forms have no "or": a disjunction is a negated conjunction, so that every law about
 * "and" serves for both.
 */
final class ConditionInterner {
  /** What is known of a form without visiting it. */
  static final class Summary {
    private int id;

    /** Its length when written out, up to a ceiling. */
    long size = 1;

    /** A bit for each free set variable, modulo 64, that it tests under an even number of "not". */
    long positiveSets;

    /** The same for an odd number. */
    long negativeSets;

    /** It has a pattern, so its meaning depends on everything that is bound around it. */
    boolean quantified;

    private int nodes;
    private int edges;

    /** It means the same in the given context as in any larger one. */
    boolean fits(Context context) {
      return !quantified && nodes <= context.nodes() && edges <= context.edges();
    }
  }

  static final long SIZE_CEILING = 1L << 60;

  private final SizeMeter work;
  private final TermInterner terms;
  private final Map<ConditionKey, Condition> table = new HashMap<>();
  private final IdentityHashMap<Condition, Summary> summaries = new IdentityHashMap<>();
  private final IdentityHashMap<Constraint, Integer> constraints = new IdentityHashMap<>();

  ConditionInterner(SizeMeter work) {
    this.work = work;
    terms = new TermInterner(work);
    intern(new ConditionKey('T'), Condition.TRUE);
    intern(new ConditionKey('F'), Condition.FALSE);
  }

  Summary summary(Condition form) {
    return Objects.requireNonNull(summaries.get(form));
  }

  int id(Condition form) {
    return summary(form).id;
  }

  /** The form for a constant, an atom or a negated atom. */
  Condition literal(Condition literal) {
    if (literal instanceof Condition.Truth truth) {
      return Conditions.truth(truth.value());
    } else if (literal instanceof Condition.Not not) {
      return not(literal(not.operand()));
    } else if (literal instanceof Condition.Compare compare) {
      return intern(
          terms.key(compare),
          new Condition.Compare(
              compare.relation(), terms.shared(compare.left()), terms.shared(compare.right())));
    }
    ConditionKey key = new ConditionKey('a');
    AtomTransforms.describe(literal, key, constraints);
    for (int slot : Conditions.mentioned(literal)) {
      key.add(slot);
    }
    return intern(key, literal);
  }

  /** The form of a simplified comparison, given what is known of the item in each slot. */
  Condition comparison(Condition.Compare compare, IntFunction<LabelSpec> specs) {
    List<Condition> parts = new ArrayList<>();
    for (Condition literal : ComparisonLaws.simplified(compare, specs, terms, work)) {
      parts.add(literal(literal));
    }
    return and(parts);
  }

  Condition not(Condition form) {
    Condition negation = Conditions.not(form);
    return negation instanceof Condition.Not
        ? intern(new ConditionKey('n').add(id(form)), negation)
        : negation;
  }

  /** A flat conjunction without constant, repeated or complementary operands. */
  Condition and(List<Condition> forms) {
    Set<Integer> signedIds = new HashSet<>();
    List<Condition> kept = new ArrayList<>();
    for (Condition form : forms) {
      for (Condition operand : conjuncts(form)) {
        int signed = operand instanceof Condition.Not not ? ~id(not.operand()) : id(operand);
        if (Conditions.is(operand, false) || signedIds.contains(~signed)) {
          return Condition.FALSE;
        } else if (signedIds.add(signed)) {
          kept.add(operand);
        }
      }
    }
    Condition conjunction = Conditions.and(kept);
    return kept.size() < 2 ? conjunction : intern(unordered('&', kept), conjunction);
  }

  Condition iff(Condition left, Condition right) {
    if (left instanceof Condition.Not negated) {
      return not(iff(negated.operand(), right));
    } else if (right instanceof Condition.Not negated) {
      return not(iff(left, negated.operand()));
    } else if (left instanceof Condition.Truth truth) {
      return truth.value() ? right : not(right);
    } else if (right instanceof Condition.Truth truth) {
      return truth.value() ? left : not(left);
    }
    return id(left) == id(right)
        ? Condition.TRUE
        : intern(unordered('=', List.of(left, right)), new Condition.Iff(left, right));
  }

  Condition exists(Pattern pattern, Condition body) {
    return pattern.isEmpty() || Conditions.is(body, false)
        ? body
        : intern(
            new ConditionKey('e').add(pattern).add(id(body)), new Condition.Exists(pattern, body));
  }

  Condition existsSet(Condition.ExistsSet quantifier, Condition body) {
    ConditionKey key =
        new ConditionKey(quantifier.sort() == Sort.NODE ? 'V' : 'E')
            .add(quantifier.set())
            .add(id(body));
    return body instanceof Condition.Truth
        ? body
        : intern(key, ConditionPass.existsSet(quantifier, quantifier.set(), body));
  }

  static List<Condition> conjuncts(Condition form) {
    if (form instanceof Condition.And and) {
      return and.operands();
    }
    return Conditions.is(form, true) ? List.of() : List.of(form);
  }

  private ConditionKey unordered(char kind, List<Condition> operands) {
    int[] ids = new int[operands.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = id(operands.get(i));
    }
    Arrays.sort(ids);
    ConditionKey key = new ConditionKey(kind);
    for (int id : ids) {
      key.add(id);
    }
    return key;
  }

  private Condition intern(ConditionKey key, Condition fresh) {
    Condition known = table.putIfAbsent(key, fresh);
    if (known != null) {
      return known;
    }
    Summary summary = summarise(fresh);
    summary.id = summaries.size();
    summaries.put(fresh, summary);
    return fresh;
  }

  private Summary summarise(Condition form) {
    Summary summary = new Summary();
    List<Condition> children = Conditions.children(form);
    work.add(1 + children.size() / 8);
    boolean both = form instanceof Condition.Iff;
    boolean flips = form instanceof Condition.Not;
    for (Condition child : children) {
      Summary part = summary(child);
      summary.size = Math.min(SIZE_CEILING, summary.size + part.size);
      long either = both ? part.positiveSets | part.negativeSets : 0;
      summary.positiveSets |= either | (flips ? part.negativeSets : part.positiveSets);
      summary.negativeSets |= either | (flips ? part.positiveSets : part.negativeSets);
      summary.quantified |= part.quantified;
      summary.nodes = Math.max(summary.nodes, part.nodes);
      summary.edges = Math.max(summary.edges, part.edges);
    }
    for (int slot : Conditions.mentioned(form)) {
      if (Slot.isNode(slot)) {
        summary.nodes = Math.max(summary.nodes, Slot.index(slot) + 1);
      } else {
        summary.edges = Math.max(summary.edges, Slot.index(slot) + 1);
      }
    }
    summary.quantified |= form instanceof Condition.Exists;
    if (form instanceof Condition.Member member) {
      summary.positiveSets = 1L << member.set();
    } else if (form instanceof Condition.Compare compare) {
      summary.size =
          Math.min(SIZE_CEILING, terms.size(compare.left()) + terms.size(compare.right()));
    } else if (form instanceof Condition.ExistsSet exists && exists.set() < Long.SIZE) {
      summary.positiveSets &= ~(1L << exists.set());
      summary.negativeSets &= ~(1L << exists.set());
    }
    return summary;
  }
}
