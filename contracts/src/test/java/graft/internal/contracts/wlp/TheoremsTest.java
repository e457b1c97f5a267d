package graft.internal.contracts.wlp;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.simplify.Simplifier;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.wlp.commands.Wlp;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What the paper proves of each construction, against satisfaction and derivation by brute force.
 */
class TheoremsTest {
  private static final SizeLimits LIMITS = SizeLimits.standard();
  private static final int[] NO_MATCH = new int[0];

  @Test
  void everyMatchOfTheRightSideSatisfiesAExactlyWhenTheGraphSatisfiesTheConstraint() {
    Trials.run(
        500,
        (generator, trials) -> {
          Rule rule = generator.rule();
          Condition constraint = generator.constraint(3);
          Condition shifted = Shapes.wellFormed(A.of(rule, constraint, LIMITS), rule.right());
          for (HostGraph graph : Trials.around(rule.right(), generator)) {
            boolean expected = Definitions.holds(graph, constraint);
            Definitions.matches(graph, rule.right(), NO_MATCH).stream()
                .limit(2)
                .forEach(match -> trials.agree(graph, shifted, match, expected));
          }
        });
  }

  @Test
  void theMatchSatisfiesLPathExactlyWhenTheResultHasThePath() {
    Trials.run(
        3000,
        (generator, trials) -> {
          Rule rule = generator.rule();
          if (rule.right().nodes().size() > 1) {
            Condition.Path path = path(rule.right(), generator.random());
            agreeOnSteps(rule, path, L.of(rule, path, LIMITS), generator, trials);
          }
        });
  }

  @Test
  void lPathFollowsChainsOfNewEdges() {
    Trials.run(
        300,
        (generator, trials) -> {
          Random random = generator.random();
          Pattern right =
              Shapes.pattern(6, random.ints(2 * (2 + random.nextInt(4)), 0, 6).toArray());
          Rule rule = Shapes.rule(Shapes.pattern(5, 0, 1), right, Condition.TRUE);
          Condition.Path path = path(right, random);
          agreeOnSteps(rule, path, L.of(rule, path, LIMITS), generator, trials);
        });
  }

  @Test
  void theMatchSatisfiesLExactlyWhenTheComatchSatisfiesTheCondition() {
    Trials.run(
        1500,
        (generator, trials) -> {
          Rule rule = generator.rule();
          Condition condition = generator.condition(rule.right(), 3);
          agreeOnSteps(rule, condition, L.of(rule, condition, LIMITS), generator, trials);
        });
  }

  @Test
  void dangHoldsExactlyWhereNoEdgeWouldDangle() {
    Trials.run(
        1000,
        (generator, trials) -> {
          Rule rule = generator.rule();
          Condition dang = Shapes.wellFormed(Dang.of(rule), rule.left());
          for (HostGraph graph : Trials.around(rule.left(), generator)) {
            for (int[] match : Definitions.matches(graph, rule.left(), NO_MATCH)) {
              trials.agree(graph, dang, match, !Definitions.dangles(graph, rule, match));
            }
          }
        });
  }

  @Test
  void appHoldsExactlyWhenSomeRuleApplies() {
    Trials.run(
        800,
        (generator, trials) -> {
          List<Rule> rules = List.of(generator.rule(), generator.rule());
          Condition app = Shapes.wellFormed(App.of(rules, LIMITS), Pattern.EMPTY);
          for (HostGraph graph : Trials.around(rules.get(0).left(), generator)) {
            trials.agree(
                graph,
                app,
                rules.stream().anyMatch(r -> !Definitions.derivations(graph, r).isEmpty()));
          }
        });
    assertThat(App.of(List.of(), LIMITS)).isEqualTo(Condition.FALSE);
  }

  @Test
  void preHoldsExactlyWhenEveryResultSatisfiesThePostcondition() {
    Trials.run(
        700,
        (generator, trials) -> {
          Rule rule = generator.rule();
          Condition post = generator.constraint(3);
          Condition pre = Shapes.wellFormed(Pre.of(rule, post), Pattern.EMPTY);
          Condition tuned =
              Shapes.wellFormed(
                  Wlp.of(new Command.Apply(List.of(rule)), post, LIMITS), Pattern.EMPTY);
          for (HostGraph graph : Trials.around(rule.left(), generator)) {
            List<Definitions.Derivation> steps = Definitions.derivations(graph, rule);
            boolean expected =
                steps.stream().allMatch(step -> Definitions.holds(step.result(), post));
            trials.agree(graph, pre, expected);
            trials.agree(graph, tuned, expected);
          }
        });
  }

  @Test
  void theMatchSatisfiesLOfAExactlyWhenItsResultSatisfiesTheConstraint() {
    Trials.run(
        700,
        (generator, trials) -> {
          Rule rule = generator.rule();
          Condition post = Shapes.use(generator.constraint(3));
          Condition before =
              Simplifier.simplify(
                  L.of(rule, A.of(rule, post, LIMITS), LIMITS), rule.left(), LIMITS);
          agreeOnSteps(rule, post, before, generator, trials);
        });
  }

  private static void agreeOnSteps(
      Rule rule, Condition after, Condition before, Generator generator, Trials trials) {
    Shapes.wellFormed(before, rule.left());
    Rule unconditional =
        new Rule(
            "r",
            rule.left(),
            rule.right(),
            rule.kept(),
            rule.computed(),
            Condition.TRUE,
            Condition.TRUE,
            Location.NOWHERE);
    for (HostGraph graph : Trials.around(rule.left(), generator)) {
      Definitions.derivations(graph, unconditional).stream()
          .limit(4)
          .forEach(
              step ->
                  trials.agree(
                      graph,
                      before,
                      step.match(),
                      Definitions.holds(step.result(), after, step.comatch())));
    }
  }

  private static Condition.Path path(Pattern over, Random random) {
    List<Label> via =
        Stream.of(Label.BLANK, Label.of("a"), Label.of(1))
            .filter(l -> random.nextInt(4) == 0)
            .toList();
    List<Integer> barred =
        IntStream.range(0, over.edges().size())
            .filter(i -> random.nextInt(4) == 0)
            .mapToObj(Slot::edge)
            .toList();
    int nodes = over.nodes().size();
    return new Condition.Path(
        Slot.node(random.nextInt(nodes)),
        Slot.node(random.nextInt(nodes)),
        random.nextInt(3) > 0,
        via,
        barred);
  }
}
