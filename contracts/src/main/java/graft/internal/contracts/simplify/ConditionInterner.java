package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ConditionPass;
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
 * Hash-consing: two conditions that differ only in names or in the order of operands are the same
 * object. Interned conditions have no "or": a disjunction is a negated conjunction, so that every
 * law about "and" serves for both.
 */
final class ConditionInterner {
  /** What is known of an interned condition without visiting it. */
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

    private Summary withSets(long positive, long negative) {
      positiveSets = positive;
      negativeSets = negative;
      return this;
    }
  }

  static final long SIZE_CEILING = 1L << 60;

  private final SizeMeter meter;
  private final TermInterner terms;
  private final Map<ConditionKey, Condition> table = new HashMap<>();
  private final IdentityHashMap<Condition, Summary> summaries = new IdentityHashMap<>();
  private final IdentityHashMap<Constraint, Integer> constraints = new IdentityHashMap<>();

  ConditionInterner(SizeMeter meter) {
    this.meter = meter;
    terms = new TermInterner(meter);
    intern(new ConditionKey('T'), Condition.TRUE);
    intern(new ConditionKey('F'), Condition.FALSE);
  }

  Summary summary(Condition condition) {
    return Objects.requireNonNull(summaries.get(condition));
  }

  int id(Condition condition) {
    return summary(condition).id;
  }

  /** Interns a constant, an atom or a negated atom. */
  Condition literal(Condition literal) {
    return switch (literal.kind()) {
      case TRUTH -> Conditions.truth(((Condition.Truth) literal).value());
      case NOT -> not(literal(((Condition.Not) literal).operand()));
      case MEMBER -> atom(new ConditionKey('m').add(((Condition.Member) literal).set()), literal);
      case PATH -> atom(new ConditionKey('p').add((Condition.Path) literal), literal);
      case HAS_LABEL ->
          atom(new ConditionKey('h').add(((Condition.HasLabel) literal).spec()), literal);
      case DIRECTED -> atom(new ConditionKey('d'), literal);
      case COMPARE -> {
        Condition.Compare compare = (Condition.Compare) literal;
        yield intern(
            terms.key(compare),
            new Condition.Compare(
                compare.relation(), terms.shared(compare.left()), terms.shared(compare.right())));
      }
      case CONSTRAINT_REF -> {
        Constraint constraint = ((Condition.ConstraintRef) literal).constraint();
        constraints.putIfAbsent(constraint, constraints.size());
        yield atom(
            new ConditionKey('r').add(Objects.requireNonNull(constraints.get(constraint))),
            literal);
      }
      case AND, OR, IFF, EXISTS, EXISTS_SET, LOCATED ->
          throw new IllegalArgumentException("not a literal: " + literal.kind());
    };
  }

  /** The key holds all that tells the atom from others, but for its slots. */
  private Condition atom(ConditionKey key, Condition atom) {
    for (int slot : Conditions.mentioned(atom)) {
      key.add(slot);
    }
    return intern(key, atom);
  }

  /** Simplifies and interns a comparison, given what is known of the item in each slot. */
  Condition comparison(Condition.Compare compare, IntFunction<LabelSpec> specs) {
    List<Condition> parts = new ArrayList<>();
    for (Condition literal : ComparisonLaws.simplified(compare, specs, terms, meter)) {
      parts.add(literal(literal));
    }
    return and(parts);
  }

  Condition not(Condition condition) {
    Condition negation = Conditions.not(condition);
    return negation instanceof Condition.Not
        ? intern(new ConditionKey('n').add(id(condition)), negation)
        : negation;
  }

  /** A flat conjunction without constant, repeated or complementary operands. */
  Condition and(List<Condition> conditions) {
    Set<Integer> signedIds = new HashSet<>();
    List<Condition> kept = new ArrayList<>();
    for (Condition condition : conditions) {
      for (Condition operand : conjuncts(condition)) {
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

  static List<Condition> conjuncts(Condition condition) {
    if (condition instanceof Condition.And and) {
      return and.operands();
    }
    return Conditions.is(condition, true) ? List.of() : List.of(condition);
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

  private Summary summarise(Condition condition) {
    Summary summary = new Summary();
    List<Condition> children = Conditions.children(condition);
    meter.add(1 + children.size() / 8);
    for (Condition child : children) {
      Summary part = summary(child);
      summary.size = Math.min(SIZE_CEILING, summary.size + part.size);
      summary.positiveSets |= part.positiveSets;
      summary.negativeSets |= part.negativeSets;
      summary.quantified |= part.quantified;
      summary.nodes = Math.max(summary.nodes, part.nodes);
      summary.edges = Math.max(summary.edges, part.edges);
    }
    for (int slot : Conditions.mentioned(condition)) {
      if (Slot.isNode(slot)) {
        summary.nodes = Math.max(summary.nodes, Slot.index(slot) + 1);
      } else {
        summary.edges = Math.max(summary.edges, Slot.index(slot) + 1);
      }
    }
    long positive = summary.positiveSets;
    long negative = summary.negativeSets;
    return switch (condition.kind()) {
      case TRUTH, AND, OR, PATH, HAS_LABEL, DIRECTED, CONSTRAINT_REF, LOCATED -> summary;
      case NOT -> summary.withSets(/* positive= */ negative, /* negative= */ positive);
      case IFF -> summary.withSets(positive | negative, positive | negative);
      case MEMBER -> summary.withSets(1L << ((Condition.Member) condition).set(), 0);
      case EXISTS_SET -> {
        int set = ((Condition.ExistsSet) condition).set();
        long free = set < Long.SIZE ? ~(1L << set) : -1;
        yield summary.withSets(positive & free, negative & free);
      }
      case EXISTS -> {
        summary.quantified = true;
        yield summary;
      }
      case COMPARE -> {
        Condition.Compare compare = (Condition.Compare) condition;
        summary.size =
            Math.min(SIZE_CEILING, terms.size(compare.left()) + terms.size(compare.right()));
        yield summary;
      }
    };
  }
}
