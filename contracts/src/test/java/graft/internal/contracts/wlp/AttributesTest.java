package graft.internal.contracts.wlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.contracts.simplify.Simplifier;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.TooLarge;
import graft.internal.contracts.transform.OffsetTerm;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Term.Operator;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The constructions and the simplifier on terms, beyond what {@link TheoremsTest} generates. */
class AttributesTest {
  private static final SizeLimits LIMITS = SizeLimits.standard();
  private static final Term X = new Term.LabelOf(Slot.node(0));
  private static final Term Y = new Term.LabelOf(Slot.node(1));
  private static final Term IN = new Term.Degree(Slot.node(0), true);
  private static final Pattern TWO = Shapes.pattern(2);

  @Test
  void shortensComparisons() {
    assertShort(
        compare(OffsetTerm.sum(OffsetTerm.sum(IN, 1), -1), Relation.LESS, Y),
        compare(IN, Relation.LESS, Y));
    assertShort(
        compare(OffsetTerm.sum(X, 1), Relation.EQUAL, Terms.of(3)),
        new Condition.HasLabel(Slot.node(0), LabelSpec.of(Label.of(2))));
    assertShort(compare(OffsetTerm.sum(IN, 1), Relation.GREATER, Terms.of(0)), Condition.TRUE);
    assertShort(Terms.defined(new Term.Binary(Operator.DIVIDE, X, Terms.of(0))), Condition.FALSE);
    assertShort(
        Terms.defined(new Term.Index(X, 1)),
        compare(new Term.Unary(Term.Function.LENGTH, X), Relation.AT_LEAST, Terms.of(2)));
    Condition less = compare(X, Relation.LESS, Y);
    assertShort(
        Conditions.and(
            Terms.defined(new Term.Binary(Operator.PLUS, X, Y)),
            less,
            compare(Y, Relation.AT_LEAST, X)),
        less);
  }

  @Test
  void keepsTheDemandForAnInteger() {
    assertShort(compare(OffsetTerm.sum(X, 1), Relation.GREATER, X), Terms.isInteger(X));
  }

  @Test
  void bringsInNoOverflow() {
    for (Condition kept :
        List.of(
            compare(OffsetTerm.sum(OffsetTerm.sum(X, Long.MAX_VALUE), 1), Relation.LESS, Y),
            compare(OffsetTerm.sum(X, 1), Relation.LESS, OffsetTerm.sum(Y, -1)),
            compare(OffsetTerm.sum(X, -1), Relation.LESS, Terms.of(Long.MAX_VALUE)))) {
      assertShort(kept, kept);
    }
  }

  @Test
  void termsThatDoubleStaySharedOrPassTheLimit() {
    Pattern one = Shapes.pattern(1);
    Rule twice =
        new Rule(
            "twice",
            one,
            one,
            Map.of(0, 0),
            Map.of(0, new Term.Binary(Operator.JOIN_LISTS, X, X)),
            Condition.TRUE,
            Condition.TRUE,
            Location.NOWHERE);
    Condition condition = compare(X, Relation.EQUAL, IN);
    for (int i = 0; i < 60; i++) {
      condition = L.of(twice, condition, LIMITS);
    }
    Condition doubled = condition;
    assertThat(Simplifier.simplify(doubled, one, LIMITS) instanceof Condition.Compare).isTrue();
    assertThatThrownBy(() -> L.of(twice, doubled, new SizeLimits(Budget.unlimited(), 50)))
        .isInstanceOf(TooLarge.class);
    Pattern known =
        new Pattern(
            Context.EMPTY, List.of(new Pattern.Node("", LabelSpec.of(Label.of(1)))), List.of());
    assertThatThrownBy(
            () -> Simplifier.simplify(doubled, known, new SizeLimits(Budget.unlimited(), 10_000)))
        .isInstanceOf(TooLarge.class);
  }

  @Test
  void theLawsKeepTheMeaningWhereTermsRecur() {
    Trials.run(
        2000,
        (generator, trials) -> {
          Random random = generator.random();
          List<Term> pool = new ArrayList<>(List.of(X, Y, IN));
          for (int i = 0; i < 4; i++) {
            pool.add(grown(pool, random));
          }
          List<Condition> parts = new ArrayList<>();
          Term left = pick(pool, random);
          for (int i = random.nextInt(3); i >= 0; i--) {
            Term right =
                random.nextBoolean() ? pick(pool, random) : Terms.of(random.nextInt(4) - 1);
            Condition part =
                compare(
                    random.nextBoolean() ? left : grown(pool, random),
                    Relation.values()[random.nextInt(6)],
                    right);
            parts.add(random.nextBoolean() ? part : Conditions.not(part));
          }
          Condition original = Conditions.and(parts);
          Condition simplified = Simplifier.simplify(original, TWO, LIMITS);
          for (HostGraph graph : Trials.around(TWO, generator)) {
            Definitions.matches(graph, TWO, new int[0]).stream()
                .limit(3)
                .forEach(
                    match ->
                        trials.agree(
                            graph, simplified, match, Definitions.holds(graph, original, match)));
          }
        });
  }

  private static Term grown(List<Term> pool, Random random) {
    Term term = random.nextBoolean() ? pool.get(pool.size() - 1) : pick(pool, random);
    return switch (random.nextInt(8)) {
      case 0, 1 -> OffsetTerm.sum(term, random.nextInt(5) - 2);
      case 2 -> new Term.Binary(Operator.values()[random.nextInt(7)], term, pick(pool, random));
      case 3 -> new Term.Binary(Operator.JOIN_LISTS, pick(pool, random), term);
      case 4 ->
          new Term.Binary(
              Operator.JOIN_LISTS,
              new Term.Index(term, 0),
              new Term.Slice(term, false, 1, Term.Slice.END));
      case 5 -> new Term.Index(term, random.nextInt(4) - 2);
      case 6 ->
          new Term.Slice(
              term,
              random.nextInt(4) == 0,
              random.nextInt(4) - 1,
              random.nextBoolean() ? Term.Slice.END : random.nextInt(4) - 2);
      default -> new Term.Unary(Term.Function.values()[random.nextInt(4)], term);
    };
  }

  private static Term pick(List<Term> pool, Random random) {
    return pool.get(random.nextInt(pool.size()));
  }

  private static Condition compare(Term left, Relation relation, Term right) {
    return new Condition.Compare(relation, left, right);
  }

  private static void assertShort(Condition condition, Condition expected) {
    assertThat(Simplifier.simplify(condition, TWO, LIMITS)).isEqualTo(expected);
  }
}
