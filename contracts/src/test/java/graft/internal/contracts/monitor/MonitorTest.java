package graft.internal.contracts.monitor;

import static graft.internal.contracts.monitor.Examples.ACYCLIC;
import static graft.internal.contracts.monitor.Examples.CURL;
import static graft.internal.contracts.monitor.Examples.CUT;
import static graft.internal.contracts.monitor.Examples.CYCLIC;
import static graft.internal.contracts.monitor.Examples.DELETE;
import static graft.internal.contracts.monitor.Examples.DROP;
import static graft.internal.contracts.monitor.Examples.EDGELESS;
import static graft.internal.contracts.monitor.Examples.LOOPLESS;
import static graft.internal.contracts.monitor.Examples.apply;
import static graft.internal.contracts.monitor.Examples.graph;
import static graft.internal.contracts.monitor.Examples.loop;
import static graft.internal.contracts.monitor.Examples.triple;
import static graft.internal.semantics.condition.Condition.TRUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.contracts.monitor.Disagreement.Comparison;
import graft.internal.contracts.monitor.Monitor.Mode;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.wlp.A;
import graft.internal.contracts.wlp.L;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.run.Execution;
import graft.internal.semantics.run.Runner;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.run.Trace;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class MonitorTest {
  private static final HostGraph TRIANGLE_WITH_TAIL = graph(6, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4);

  @Test
  void catchesADroppedDang() {
    SimplifiedConstructions faulty =
        new SimplifiedConstructions() {
          @Override
          public Condition app(Rule rule, SizeLimits limits) {
            return Conditions.exists(rule.left(), rule.where());
          }
        };
    for (Disagreement found : caught(faulty, triple(TRUE, loop(DROP, TRUE), TRUE))) {
      assertThat(found)
          .hasMessage("App(r) is true, but the rule does not apply, where r is rule drop");
      assertThat(size(found.graph())).isIn(new int[] {1, 1}, new int[] {2, 1});
    }
  }

  @Test
  void catchesASkippedOverlap() {
    // Without the overlap that puts c's loop on the new edge, only the old loops are seen.
    SimplifiedConstructions faulty =
        new SimplifiedConstructions() {
          @Override
          public Condition step(Rule rule, Condition post, SizeLimits limits) {
            return super.step(
                Examples.keepingNodes("", rule.left(), rule.left(), TRUE), post, limits);
          }
        };
    for (Disagreement found : caught(faulty, triple(TRUE, apply(CURL), LOOPLESS))) {
      assertThat(found)
          .hasMessage(
              "L(r, A(r, c)) is true, but the result breaks c, where r is rule curl and c is the ensures of main on line 7");
      assertThat(size(found.graph())).containsExactly(1, 0);
    }
  }

  @Test
  void catchesAPathThroughADeletedEdge() {
    SimplifiedConstructions faulty =
        new SimplifiedConstructions() {
          @Override
          public Condition step(Rule rule, Condition post, SizeLimits limits) {
            return unbarred(L.of(rule, A.of(rule, post, limits), limits));
          }
        };
    for (Disagreement found : caught(faulty, triple(TRUE, loop(CUT, TRUE), ACYCLIC))) {
      assertThat(found.comparison()).isEqualTo(Comparison.STEP);
      assertThat(found).hasMessageStartingWith("L(r, A(r, c)) is false,");
      assertThat(size(found.graph())).containsExactly(2, 2);
      assertThat(
              Definitions.holds(
                  found.graph(),
                  faulty.step(CUT, ACYCLIC, SizeLimits.standard()),
                  found.step().match()))
          .isFalse();
    }
  }

  @Test
  void catchesAPreThatIsTooStrong() {
    SimplifiedConstructions faulty =
        new SimplifiedConstructions() {
          @Override
          public Condition pre(Rule rule, Condition post, SizeLimits limits) {
            return EDGELESS;
          }
        };
    for (Disagreement found : caught(faulty, triple(TRUE, loop(CUT, TRUE), TRUE))) {
      assertThat(found.comparison()).isEqualTo(Comparison.PRE);
      assertThat(size(found.graph())).containsExactly(2, 1);
    }
  }

  @Test
  void catchesALookAheadWhoseStepBreaksNothing() {
    SimplifiedConstructions faulty =
        new SimplifiedConstructions() {
          @Override
          public Condition pre(Rule rule, Condition post, SizeLimits limits) {
            return EDGELESS;
          }

          @Override
          public Condition step(Rule rule, Condition post, SizeLimits limits) {
            return Condition.FALSE;
          }
        };
    assertThatThrownBy(
            () -> run(triple(TRUE, loop(CUT, TRUE), TRUE), TRIANGLE_WITH_TAIL, monitor(faulty)))
        .hasMessageStartingWith("Pre(r, c) is false, but every result satisfies c");
  }

  @Test
  void looksAheadToAStepThatTheRunWouldNotTake() {
    Program program = triple(TRUE, loop(CUT, CYCLIC), TRUE);
    HostGraph input = graph(6, 0, 1, 2, 3, 3, 2, 4, 5);
    assertThat(run(program, input, new Monitor(Mode.ON)).violation().trace().steps())
        .hasSizeGreaterThan(1);
    Trace trace = run(program, input, new Monitor(Mode.DEFAULT)).violation().trace();
    assertThat(trace.steps()).hasSize(1);
    assertThat(Definitions.holds(trace.result(), CYCLIC)).isFalse();
  }

  @Test
  void checksWhatItsModeSays() {
    Program program = triple(TRUE, apply(CUT), EDGELESS);
    for (Mode mode : Mode.values()) {
      Monitor monitor = new Monitor(mode);
      assertThat(run(program, TRIANGLE_WITH_TAIL, monitor).violation() == null)
          .isEqualTo(mode == Mode.OFF);
      assertThat(monitor.wlpChecks() > 0).isEqualTo(mode == Mode.DEFAULT || mode == Mode.WLP);
      assertThat(monitor.notes()).isEmpty();
    }
    Monitor monitor = new Monitor(Mode.WLP);
    run(
        new Program("main", List.of(), List.of(), apply(CUT), Location.NOWHERE),
        TRIANGLE_WITH_TAIL,
        monitor);
    assertThat(monitor.wlpChecks()).isZero();
  }

  @Test
  void saysWhichPreconditionWasTooLarge() {
    Monitor monitor =
        monitor(
            new SimplifiedConstructions() {
              @Override
              public Condition step(Rule rule, Condition post, SizeLimits limits) {
                return super.step(rule, post, new SizeLimits(limits.budget(), 0));
              }
            });
    assertThat(
            explore(triple(TRUE, loop(CUT, LOOPLESS), EDGELESS), TRIANGLE_WITH_TAIL, monitor, 1)
                .complete())
        .isTrue();
    assertThat(monitor.wlpChecks()).isPositive();
    assertThat(monitor.notes())
        .hasSize(2)
        .contains(
            "The cross-check of L(r, A(r, c)) was skipped for rule cut and the ensures of main on line 7: the precondition passes the size limit of 200000 subconditions.");
  }

  @Test
  void rationsOnlyALargeRunByDefault() {
    Program program = triple(ACYCLIC, loop(DELETE, ACYCLIC), EDGELESS);
    Map<Mode, Monitor> monitors = new EnumMap<>(Mode.class);
    for (Mode mode : List.of(Mode.DEFAULT, Mode.WLP)) {
      monitors.put(
          mode, new Monitor(mode, new PreconditionCache(new SimplifiedConstructions()), 0));
      assertThat(run(program, chain(70), monitors.get(mode)).outcome())
          .isEqualTo(Execution.Outcome.GRAPH);
    }
    assertThat(monitors.get(Mode.WLP).notes()).isEmpty();
    assertThat(monitors.get(Mode.DEFAULT).notes())
        .singleElement()
        .asString()
        .contains(" of 69 steps");
    assertThat(monitors.get(Mode.DEFAULT).wlpChecks())
        .isPositive()
        .isLessThan(monitors.get(Mode.WLP).wlpChecks());

    Monitor small =
        new Monitor(Mode.DEFAULT, new PreconditionCache(new SimplifiedConstructions()), 0);
    run(program, chain(20), small);
    assertThat(small.notes()).isEmpty();
  }

  @Test
  void coversEveryStepWhileItIsLocal() {
    Monitor monitor = new Monitor(Mode.DEFAULT);
    run(triple(TRUE, loop(DELETE, LOOPLESS), EDGELESS), chain(300), monitor);
    assertThat(monitor.notes()).isEmpty();
    monitor = new Monitor(Mode.DEFAULT);
    run(triple(TRUE, loop(CUT, LOOPLESS), TRUE), chain(5000), monitor);
    assertThat(monitor.notes()).isEmpty();
  }

  @Test
  void spreadsTheBudgetOverTheRun() {
    Meter meter = new Meter(Budget.unlimited());
    CrossCheckBudget budget =
        new CrossCheckBudget(
            new CrossCheckBudget.Account(meter, chain(50_000)), CrossCheckBudget.ALLOWANCE);
    int[] perTenth = new int[10];
    for (int step = 0; step < 100_000; step++) {
      perTenth[step / 10_000] += budget.affords() && budget.attempt(() -> meter.add(5000)) ? 1 : 0;
    }
    assertThat(IntStream.of(perTenth).min().orElseThrow()).isGreaterThan(10);
    assertThat(meter.work()).isLessThan(CrossCheckBudget.ALLOWANCE);
  }

  @Test
  void looksAheadOnALargeGraph() {
    HostGraph input = chain(20_000);

    Condition atMostOne = Conditions.not(Examples.some(Examples.pattern(0, 0, 1, 0, 0, 0, 0)));
    input.addEdge(19_000, 19_000, PackedLabel.BLANK);
    Program program = triple(TRUE, loop(CURL, atMostOne), TRUE);
    Trace trace = run(program, input, new Monitor(Mode.DEFAULT)).violation().trace();
    assertThat(trace.steps()).singleElement().matches(step -> step.match()[0] == 19_000);
  }

  @Test
  void catchesAFaultUnderABudget() {
    SimplifiedConstructions faulty =
        new SimplifiedConstructions() {
          @Override
          public Condition step(Rule rule, Condition post, SizeLimits limits) {
            return unbarred(L.of(rule, A.of(rule, post, limits), limits));
          }
        };
    HostGraph input = chain(200);
    input.addEdge(151, 150, PackedLabel.BLANK);
    assertThatThrownBy(() -> run(triple(TRUE, loop(CUT, TRUE), ACYCLIC), input, monitor(faulty)))
        .isInstanceOf(Disagreement.class);
  }

  @Test
  void generatedProgramsNeverDisagreeUnderABudget() {
    long checks = 0;
    for (int seed = 0; seed < 300 * Integer.getInteger("graft.seedFactor", 1); seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Rule rule = (seed % 2 == 0 ? generator : generator.withTerms()).rule();
      Condition invariant = generator.constraint(2);
      HostGraph input = generator.graph(50, 70);
      invariant =
          Evaluators.of(input, MatcherKind.PLAN, Budget.unlimited()).holds(invariant)
              ? invariant
              : Conditions.not(invariant);
      Monitor monitor =
          new Monitor(
              Mode.DEFAULT,
              new PreconditionCache(new SimplifiedConstructions()),
              CrossCheckBudget.ALLOWANCE / 8);
      Runner.run(
          triple(TRUE, loop(rule, invariant), generator.constraint(2)),
          input,
          new Settings(MatcherKind.PLAN, 1, new Budget(15, 12), monitor),
          (long) seed,
          false);
      checks += monitor.wlpChecks();
    }
    assertThat(checks).isGreaterThan(2000);
  }

  @Test
  void findsAViolationWithNoRationLeft() {
    HostGraph input = chain(100);
    input.addEdge(51, 50, PackedLabel.BLANK);
    Monitor monitor =
        new Monitor(
            Mode.DEFAULT, new PreconditionCache(new SimplifiedConstructions()), Long.MIN_VALUE / 2);
    assertThat(run(triple(TRUE, loop(DELETE, CYCLIC), TRUE), input, monitor).violation())
        .isNotNull();
  }

  @Test
  void countsTheSameOnAnyNumberOfThreads() {
    Program program = triple(ACYCLIC, loop(DELETE, ACYCLIC), EDGELESS);
    Monitor one = new Monitor(Mode.DEFAULT);
    Monitor four = new Monitor(Mode.DEFAULT);
    HostGraph input = graph(58, 0, 1, 1, 2, 2, 3, 3, 4, 0, 2, 1, 4, 5, 4, 5, 6, 6, 7, 2, 7);
    explore(program, input, one, 1);
    explore(program, input, four, 4);
    assertThat(four.wlpChecks()).isPositive().isEqualTo(one.wlpChecks());
    assertThat(four.notes()).hasSize(1).isEqualTo(one.notes());
  }

  @Test
  void generatedProgramsNeverDisagree() {
    long checks = 0;
    for (int seed = 0; seed < 500 * Integer.getInteger("graft.seedFactor", 1); seed++) {
      Generator generator = seed % 2 == 0 ? new Generator(seed) : new Generator(seed).withTerms();
      List<Rule> rules = List.of(generator.rule(), generator.rule());
      Command body =
          seed % 3 == 0
              ? loop(rules.get(0), generator.constraint(2))
              : generator.command(rules, 2, true);
      Program program = triple(TRUE, body, generator.constraint(2));
      Monitor monitor = new Monitor(Mode.WLP);
      Settings settings = new Settings(MatcherKind.PLAN, 1, new Budget(200, 12), monitor);
      Explorer explorer = new Explorer(program, settings);
      for (int i = 0; i < 4; i++) {
        HostGraph input = generator.graph(3, 4);
        Exploration all = explorer.explore(input);
        if (seed % 3 != 0 && (all.mayNotTerminate() || !all.complete())) {
          // No limit on steps ends a loop that takes none.
          continue;
        }
        Runner.run(
            program,
            input,
            new Settings(MatcherKind.PLAN, 1, new Budget(6, 12), monitor),
            (long) i,
            false);
      }
      checks += monitor.wlpChecks();
    }
    assertThat(checks).isGreaterThan(5000);
  }

  /** The disagreements in a run and in an exploration; the sound calculus has none. */
  private static List<Disagreement> caught(SimplifiedConstructions faulty, Program program) {
    run(program, TRIANGLE_WITH_TAIL, new Monitor(Mode.WLP));
    explore(program, TRIANGLE_WITH_TAIL, new Monitor(Mode.WLP), 2);
    List<Disagreement> found =
        Arrays.asList(
            Assertions.catchThrowableOfType(
                Disagreement.class, () -> run(program, TRIANGLE_WITH_TAIL, monitor(faulty))),
            Assertions.catchThrowableOfType(
                Disagreement.class,
                () -> explore(program, TRIANGLE_WITH_TAIL, monitor(faulty), 2)));
    assertThat(found).doesNotContainNull();
    return found;
  }

  private static Condition unbarred(Condition located) {
    Condition condition = Conditions.bare(located);
    List<Condition> parts =
        Conditions.children(condition).stream().map(MonitorTest::unbarred).toList();
    if (condition instanceof Condition.Path path) {
      return new Condition.Path(path.from(), path.to(), path.directed(), path.via(), List.of());
    } else if (condition instanceof Condition.Exists exists) {
      return Conditions.exists(exists.pattern(), parts.get(0));
    } else if (condition instanceof Condition.Not) {
      return Conditions.not(parts.get(0));
    } else if (condition instanceof Condition.And) {
      return Conditions.and(parts);
    }
    return condition instanceof Condition.Or ? Conditions.or(parts) : condition;
  }

  private static HostGraph chain(int nodes) {
    return graph(nodes, IntStream.range(0, 2 * nodes - 2).map(end -> (end + 1) / 2).toArray());
  }

  private static int[] size(HostGraph graph) {
    return new int[] {graph.nodeCount(), graph.edgeCount()};
  }

  private static Monitor monitor(SimplifiedConstructions calculus) {
    return new Monitor(Mode.DEFAULT, new PreconditionCache(calculus), CrossCheckBudget.ALLOWANCE);
  }

  private static Execution run(Program program, HostGraph input, Monitor monitor) {
    return Runner.run(
        program,
        input.copy(),
        new Settings(MatcherKind.PLAN, 1, Budget.unlimited(), monitor),
        null,
        false);
  }

  private static Exploration explore(
      Program program, HostGraph input, Monitor monitor, int threads) {
    return new Explorer(
            program, new Settings(MatcherKind.PLAN, threads, Budget.unlimited(), monitor))
        .explore(input);
  }
}
