package graft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class GraftFileTest {
  private static final Options OPTIONS = Options.defaults();
  private static final GraftFile FILE =
      GraftFile.parse(
          """
      constraint linked = exists (v)->(w)
      rule cut { (a)->(b) => (a), (b) }
      rule add { => (n) }
      program main ensures not linked { cut! }
      program wrong requires linked ensures linked { cut! }
      program endless { add! }
      graph path { (x)->(y)->(z) }
      """);

  @Test
  void aViolationHasItsTrace() {
    GraftGraph input = FILE.graph("path");
    RunResult run = FILE.run(input, OPTIONS.withProgram("wrong"));
    Violation violation = run.violation();
    assertThat(run.outcome()).isEqualTo(RunResult.Outcome.VIOLATION);
    assertThat(run.graph()).isNull();
    assertThat(violation)
        .extracting(Violation::kind, Violation::program, Violation::line)
        .containsExactly(Violation.Kind.ENSURES, "wrong", 5);
    assertThat(violation.trace())
        .extracting(step -> step.graph().edgeCount())
        .containsExactly(1, 0);
    assertThat(violation.trace())
        .extracting(step -> step.match().get("a"))
        .containsExactlyInAnyOrder("x", "y");
    assertThat(input.edgeCount()).isEqualTo(2);
    assertThat(run.report().as(Report.Form.JSON)).contains("\"outcome\":\"violation\"");
    assertThatThrownBy(() -> run.report().as(Report.Form.LATEX))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void provesAndRefutes() {
    ProveResult result = FILE.prove(Bounds.defaults().withNodes(2).withEdges(2), OPTIONS);
    assertThat(result.triples())
        .extracting(ProveResult.Triple::verdict)
        .containsExactly(ProveResult.Verdict.PROVED, ProveResult.Verdict.REFUTED);
    assertThat(result.triples().get(1).counterexample().edgeCount()).isPositive();
    assertThat(result.proved()).isFalse();
  }

  @Test
  void evalNamesItsWitness() {
    EvalResult.Value value =
        FILE.eval("linked", GraftGraph.parse("(p)-[e]->(q), (r)").toJGraphT(), OPTIONS)
            .values()
            .get(0);
    assertThat(value.holds()).isEqualTo(EvalResult.Truth.TRUE);
    assertThat(value.witness().nodes()).containsExactlyInAnyOrder("p", "q");
    assertThat(value.witness().edges()).containsExactly("e");
  }

  @Test
  void evalOnManyGraphsAgreesWithEvalOnEach() {
    Random random = new Random(6);
    List<GraftGraph> graphs = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      StringBuilder text = new StringBuilder("(n0)");
      for (int edges = random.nextInt(9); edges > 0; edges--) {
        text.append(", (n" + random.nextInt(5) + ")->(n" + random.nextInt(5) + ")");
      }
      graphs.add(GraftGraph.parse(text.toString()));
    }
    for (String condition :
        List.of(
            "exists (v), (w) . path(v, w) and path(w, v)",
            "forall (v) . exists (v)->(w) . not exists (w)->(w)",
            "exists nodes X . forall (v)->(w) . not (v in X and w in X) and (v in X or w in X)")) {
      List<EvalResult.Truth> alone =
          graphs.stream()
              .map(
                  graph ->
                      FILE.eval(List.of(condition), List.of(graph), OPTIONS)
                          .values()
                          .get(0)
                          .holds())
              .toList();
      assertThat(alone).contains(EvalResult.Truth.TRUE, EvalResult.Truth.FALSE);
      assertThat(FILE.eval(List.of(condition), graphs, OPTIONS).values())
          .extracting(EvalResult.Value::holds)
          .isEqualTo(alone);
    }
  }

  @Test
  void badInputHasItsPlace() {
    assertThatThrownBy(() -> GraftFile.parse("\nprogram main { missing }"))
        .isInstanceOfSatisfying(
            BadInputException.class,
            refusal ->
                assertThat(refusal.problems().get(0))
                    .extracting(Problem::line, Problem::column)
                    .containsExactly(2, 16));
    assertThatThrownBy(() -> OPTIONS.withTimeout(Duration.ZERO))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aTimeoutMayBeLongerThanNanosecondsCanCount() {
    Options patient = OPTIONS.withTimeout(Duration.ofSeconds(Long.MAX_VALUE));
    assertThat(GraftGraph.empty().isIsomorphicTo(GraftGraph.empty(), patient)).isTrue();
  }

  @Test
  void aTimeoutACancellationAndAnInterruptEachStopACall() {
    Options endless = OPTIONS.withProgram("endless");
    ExploreResult timed =
        FILE.explore(GraftGraph.empty(), endless.withTimeout(Duration.ofMillis(50)));
    assertThat(timed.complete()).isFalse();
    assertThat(timed.report().stopReason()).isEqualTo("the time limit of 0.05 s was reached");

    Cancellation cancellation = new Cancellation();
    Listener canceller =
        new Listener() {
          @Override
          public void progress(String description) {
            cancellation.cancel();
          }
        };
    Options cancellable = endless.withCancellation(cancellation).withListener(canceller);
    assertThat(FILE.explore(GraftGraph.empty(), cancellable).report().stopReason())
        .isEqualTo("cancelled");
    assertThat(FILE.eval(List.of(), FILE.graphs(), cancellable).values())
        .extracting(EvalResult.Value::holds)
        .containsExactly(EvalResult.Truth.UNKNOWN);

    Thread.currentThread().interrupt();
    ExploreResult interrupted = FILE.explore(GraftGraph.empty(), endless);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted.report().stopReason()).isEqualTo("interrupted");
  }

  @Test
  void threadsShareAFileAndAGraph() throws Exception {
    GraftGraph input = FILE.graph("path");
    Callable<String> work =
        () ->
            FILE.run(input, OPTIONS).report().as(Report.Form.JSON)
                + FILE.explore(input, OPTIONS).report()
                + FILE.check(List.of(input), OPTIONS).report()
                + FILE.eval(List.of(), List.of(input), OPTIONS).report();
    String alone = work.call();
    ExecutorService pool = Executors.newFixedThreadPool(6);
    try {
      for (Future<String> answer : pool.invokeAll(Collections.nCopies(36, work))) {
        assertThat(answer.get()).isEqualTo(alone);
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aSmallStackSuffices() throws Exception {
    StringBuilder text =
        new StringBuilder("rule add { => (n) } program p0 { add } program main { p240 }");
    for (int i = 1; i <= 240; i++) {
      text.append(" program p" + i + " { skip; p" + (i - 1) + " }");
    }
    FutureTask<RunResult> task =
        new FutureTask<>(() -> GraftFile.parse(text.toString()).run(GraftGraph.empty(), OPTIONS));
    new Thread(null, task, "small", 160 << 10).start();
    assertThat(task.get().graph().nodeCount()).isEqualTo(1);
  }
}
