package graft.internal.contracts.wlp.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.contracts.simplify.Simplifier;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.TooLarge;
import graft.internal.contracts.wlp.A;
import graft.internal.contracts.wlp.L;
import graft.internal.contracts.wlp.Pre;
import graft.internal.contracts.wlp.Shapes;
import graft.internal.contracts.wlp.Trials;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.reference.PlainGraph;
import graft.internal.semantics.reference.Satisfaction;
import graft.internal.semantics.reference.SemanticFunction;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WlpTest {
  private static final SizeLimits LIMITS = SizeLimits.standard();
  private static final Command ADD_NODE = apply(Shapes.pattern(0), Shapes.pattern(1));
  private static final Command ADD_EDGE = apply(Shapes.pattern(2), Shapes.pattern(2, 0, 1));

  @Test
  void holdsExactlyWhenEveryOutcomeSatisfiesThePostcondition() {
    Trials.run(400, (generator, trials) -> compare(generator.withoutSets(), 2, false, trials));
  }

  @Test
  void soDoesTheRawFormAndSoDoSetQuantifiers() {
    Trials.run(400, (generator, trials) -> compare(generator, 1, true, trials));
  }

  @Test
  void guardThatCanSucceedAndFailOpensBothBranches() {
    Command guard = new Command.Choice(List.of(Command.SKIP, Command.FAIL));
    Condition empty = Conditions.not(Shapes.some(Shapes.pattern(1)));
    for (boolean keeps : new boolean[] {false, true}) {
      assertThat(Wlp.of(new Command.Branch(keeps, guard, Command.SKIP, ADD_NODE), empty, LIMITS))
          .isEqualTo(Condition.FALSE);
      assertThat(Wlp.of(new Command.Branch(keeps, guard, ADD_NODE, Command.SKIP), empty, LIMITS))
          .isEqualTo(Condition.FALSE);
    }
  }

  @Test
  void callsAreInlinedOnceAndContractsChangeNothing() {
    Contract never = new Contract(Contract.Kind.ASSERT, Condition.FALSE, "p", Location.NOWHERE);
    Command command = new Command.Assert(never);
    for (int i = 0; i < 80; i++) {
      Command twice = new Command.Sequence(List.of(command, command));
      command =
          new Command.Call(
              new Program("p", List.of(never), List.of(never), twice, Location.NOWHERE));
    }
    Condition located = new Condition.Located(Location.NOWHERE, Shapes.cyclic());
    assertThat(Wlp.of(command, located, LIMITS)).isEqualTo(Shapes.cyclic());
    assertThat(Wlp.raw(command, located, LIMITS)).isEqualTo(Shapes.cyclic());
  }

  @Test
  void loopsAreRefusedEvenBehindCalls() {
    Command loop = new Command.Loop(ADD_NODE, List.of());
    Command call = new Command.Call(new Program("p", List.of(), List.of(), loop, Location.NOWHERE));
    Command branch = new Command.Branch(false, call, Command.SKIP, Command.SKIP);
    assertThat(Wlp.isLoopFree(branch)).isFalse();
    assertThat(Wlp.isLoopFree(Command.BREAK)).isFalse();
    assertThatThrownBy(() -> Wlp.of(branch, Condition.TRUE, LIMITS))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void namedConstraintThatTheRuleCannotAffectStaysNamed() {
    Condition loopless = Shapes.use(Conditions.not(Shapes.some(Shapes.pattern(1, 0, 0))));
    Pattern red =
        new Pattern(
            Context.EMPTY, List.of(new Pattern.Node("", LabelSpec.of(Label.of("red")))), List.of());
    Rule packed = Shapes.rule(Shapes.pattern(1), red, Condition.TRUE);
    assertThat(L.of(packed, A.of(packed, loopless, LIMITS), LIMITS)).isEqualTo(loopless);
  }

  @Test
  void pathsThroughManyNewEdgesShareTheirSubterms() {
    Rule rule =
        Shapes.rule(
            Shapes.pattern(26),
            Shapes.pattern(26, IntStream.range(2, 26).toArray()),
            Condition.TRUE);
    assertThat(Shapes.distinctSubterms(L.of(rule, Shapes.path(0, 1), LIMITS)))
        .isBetween(144, 12 * 12 * 12 * 2);
  }

  @Test
  void independentNewNodesDoNotMultiplyTheMembershipCases() {
    int[] ends = IntStream.range(0, 40).map(i -> i % 2 == 0 ? 0 : 1 + i / 2).toArray();
    Command star = apply(Shapes.pattern(1), Shapes.pattern(21, ends));
    assertThat(Shapes.length(Wlp.of(star, Shapes.col(), LIMITS))).isLessThan(40);
  }

  @Test
  void sizeLimitIsStated() {
    Command wide = apply(Shapes.pattern(12), Shapes.pattern(13));
    SizeLimits limits = new SizeLimits(Budget.unlimited(), 5000);
    assertThatThrownBy(() -> Wlp.of(wide, Shapes.some(Shapes.pattern(12)), limits))
        .isInstanceOf(TooLarge.class)
        .hasMessageContaining("size limit of 5000");
  }

  @Test
  void nestingLimitComesBeforeTheEndOfTheStack() {
    Condition deep = Shapes.path(0, 1);
    for (int nodes = 5000; nodes >= 0; nodes--) {
      deep = Conditions.not(Conditions.exists(Shapes.pattern(new Context(nodes, 0), 1), deep));
    }
    Condition post = deep;
    Rule rule = Shapes.rule(Shapes.pattern(0), Shapes.pattern(1), Condition.TRUE);
    List<Runnable> calls =
        List.of(
            () -> Wlp.of(ADD_NODE, post, LIMITS),
            () -> Pre.of(rule, post),
            () -> Simplifier.simplify(post, Pattern.EMPTY, LIMITS));
    for (Runnable call : calls) {
      assertThatThrownBy(call::run)
          .isInstanceOf(TooLarge.class)
          .hasMessageContaining("nesting limit of 600");
    }
  }

  @Test
  void stoppedBudgetEndsTheConstruction() {
    Budget budget = Budget.unlimited();
    budget.stop("interrupted");
    assertThatThrownBy(
            () ->
                Wlp.of(ADD_EDGE, Shapes.cyclic(), new SizeLimits(budget, SizeLimits.DEFAULT_SIZE)))
        .isInstanceOf(LimitReached.class);
  }

  private static void compare(Generator generator, int depth, boolean alsoRaw, Trials trials) {
    List<Rule> rules = List.of(smallRule(generator), smallRule(generator), smallRule(generator));
    Command command = generator.command(rules, depth, false);
    Condition post = generator.constraint(2);
    SizeLimits limits = new SizeLimits(Budget.unlimited(), 50_000);
    List<Condition> computed = new ArrayList<>();
    try {
      computed.add(Wlp.of(command, post, limits));
      if (alsoRaw) {
        computed.add(Wlp.raw(command, post, limits));
      }
    } catch (TooLarge tooSlowForTheOracle) {
      return;
    }
    computed.forEach(pre -> Shapes.wellFormed(pre, Pattern.EMPTY));
    for (int i = 0; i < 5; i++) {
      HostGraph graph = generator.graph(3, 3);
      boolean expected =
          SemanticFunction.apply(command, PlainGraph.of(graph)).graphs().stream()
              .allMatch(h -> Satisfaction.satisfies(h, post));
      computed.forEach(pre -> trials.agree(graph, pre, expected));
    }
  }

  private static Rule smallRule(Generator generator) {
    return Stream.generate(generator::rule)
        .filter(rule -> rule.left().slots().length <= 3 && rule.right().nodes().size() <= 2)
        .findFirst()
        .orElseThrow();
  }

  private static Command apply(Pattern left, Pattern right) {
    return new Command.Apply(List.of(Shapes.rule(left, right, Condition.TRUE)));
  }
}
