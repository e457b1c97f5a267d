package graft.internal.contracts.simplify;

import static graft.internal.contracts.wlp.Shapes.path;
import static graft.internal.contracts.wlp.Shapes.pattern;
import static graft.internal.contracts.wlp.Shapes.some;
import static graft.internal.semantics.condition.Conditions.and;
import static graft.internal.semantics.condition.Conditions.exists;
import static graft.internal.semantics.condition.Conditions.forall;
import static graft.internal.semantics.condition.Conditions.implies;
import static graft.internal.semantics.condition.Conditions.not;
import static graft.internal.semantics.condition.Conditions.or;
import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.wlp.Pre;
import graft.internal.contracts.wlp.Shapes;
import graft.internal.contracts.wlp.Trials;
import graft.internal.contracts.wlp.commands.Wlp;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimplifierTest {
  private static final SizeLimits LIMITS = SizeLimits.standard();
  private static final Pattern THREE = pattern(3);

  @Test
  void keepsTheMeaningAndAddsNoLength() {
    Trials.run(
        1500,
        (generator, trials) -> {
          Random random = generator.random();
          Pattern context = generator.pattern(random.nextInt(4), random.nextInt(3));
          compare(generator.condition(context, 4), context, generator, trials);
        });
  }

  @Test
  void keepsTheMeaningWhereOperandsRecur() {
    Trials.run(
        1500,
        (generator, trials) -> {
          Random random = generator.random();
          Pattern context = generator.pattern(3, random.nextInt(3));
          List<Condition> pool = new ArrayList<>();
          for (int i = 0; i < 7; i++) {
            pool.add(generator.condition(context, i / 3));
          }
          compare(combine(pool, 3, random), context, generator, trials);
        });
  }

  /**
   * The paper prints 21 quantifiers and 22 atoms, taking the stopping condition as one quantifier.
   */
  @Test
  void preOfGrowIsShorterThanInThePaper() {
    Rule grow = Shapes.rule(pattern(1), pattern(2, 0, 1), not(some(pattern(new Context(1, 0), 3))));
    assertLength(grow, Shapes.use(Shapes.col()), 21 + 22);
  }

  /** The paper prints 10 quantifiers and 14 atoms, the application condition included. */
  @Test
  void preOfDeleteIsShorterThanInThePaper() {
    Context edge = new Context(2, 1);
    Condition where = or(not(some(pattern(edge, 1, 2, 0))), not(some(pattern(edge, 1, 1, 2))));
    assertLength(
        Shapes.rule(pattern(2, 0, 1), pattern(2), where),
        not(Shapes.use(Shapes.cyclic())),
        10 + 14);
  }

  @Test
  void unusedItemStillCounts() {
    Condition fourth = exists(pattern(THREE.inner(), 1), path(0, 1));
    assertThat(Simplifier.simplify(fourth, THREE, LIMITS))
        .isEqualTo(and(path(0, 1), some(pattern(THREE.inner(), 1))));
  }

  @Test
  void usesTheEdgesOfTheContextAndThePathsBesideIt() {
    assertThat(Simplifier.simplify(and(path(0, 2), path(1, 1)), pattern(3, 0, 1, 1, 2), LIMITS))
        .isEqualTo(Condition.TRUE);
    assertThat(Simplifier.simplify(and(path(0, 1), path(1, 2), not(path(0, 2))), THREE, LIMITS))
        .isEqualTo(Condition.FALSE);
  }

  @Test
  void absorbsAndResolves() {
    Condition p = path(0, 1);
    Condition q = path(2, 1);
    assertThat(Simplifier.simplify(or(p, and(q, p)), THREE, LIMITS)).isEqualTo(p);
    assertThat(Simplifier.simplify(or(and(p, q), and(not(q), p)), THREE, LIMITS)).isEqualTo(p);
  }

  @Test
  void turnsAllPairsIntoAnEdgePattern() {
    Condition pairs =
        forall(pattern(2), implies(some(pattern(new Context(2, 0), 0, 0, 1)), path(1, 0)));
    assertThat(Simplifier.simplify(pairs, Pattern.EMPTY, LIMITS))
        .isEqualTo(forall(pattern(2, 0, 1), path(1, 0)));
  }

  @Test
  void absentPatternRulesOutLargerOnes() {
    Condition both = and(not(some(pattern(2, 0, 1))), some(pattern(3, 2, 1, 1, 0)));
    assertThat(Simplifier.simplify(both, Pattern.EMPTY, LIMITS)).isEqualTo(Condition.FALSE);
  }

  @Test
  void doesNotUnfoldSharedSubterms() {
    Condition shared = path(0, 1);
    for (int i = 0; i < 70; i++) {
      Condition test = new Condition.HasLabel(Slot.node(0), LabelSpec.of(Label.of(i)));
      shared = new Condition.Iff(or(shared, test), and(shared, path(2, 0)));
    }
    assertThat(Shapes.distinctSubterms(Simplifier.simplify(shared, THREE, LIMITS)))
        .isLessThan(1000);
  }

  private static void assertLength(Rule rule, Condition post, int printed) {
    assertThat(Shapes.length(Wlp.of(new Command.Apply(List.of(rule)), post, LIMITS)))
        .isBetween(5L, (long) printed);
    assertThat(Shapes.length(Simplifier.simplify(Pre.of(rule, post), Pattern.EMPTY, LIMITS)))
        .isBetween(5L, (long) printed);
  }

  private static void compare(
      Condition condition, Pattern context, Generator generator, Trials trials) {
    Condition simple = Shapes.wellFormed(Simplifier.simplify(condition, context, LIMITS), context);
    // A comparison may become several shorter ones, such as one for each operand that must be an
    // integer.
    if (!compares(condition)) {
      assertThat(Shapes.length(simple)).isLessThanOrEqualTo(Shapes.length(condition));
    }
    for (HostGraph graph : Trials.around(context, generator)) {
      Definitions.matches(graph, context, new int[0]).stream()
          .limit(3)
          .forEach(
              match ->
                  trials.agree(graph, simple, match, Definitions.holds(graph, condition, match)));
    }
  }

  private static Condition combine(List<Condition> pool, int depth, Random random) {
    Condition result = pool.get(random.nextInt(pool.size()));
    if (depth > 0) {
      result = and(combine(pool, depth - 1, random), combine(pool, random.nextInt(depth), random));
    }
    return random.nextBoolean() ? result : not(result);
  }

  private static boolean compares(Condition condition) {
    return condition instanceof Condition.Compare
        || Conditions.children(condition).stream().anyMatch(SimplifierTest::compares);
  }
}
