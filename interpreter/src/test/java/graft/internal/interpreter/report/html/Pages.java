package graft.internal.interpreter.report.html;

import graft.internal.contracts.check.TripleChecker;
import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.Prover;
import graft.internal.contracts.smt.SideConditionDecider;
import graft.internal.interpreter.report.CheckReport;
import graft.internal.interpreter.report.EvalReport;
import graft.internal.interpreter.report.ExploreReport;
import graft.internal.interpreter.report.MonitorSummary;
import graft.internal.interpreter.report.ProveReport;
import graft.internal.interpreter.report.RunReport;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.run.Execution;
import graft.internal.semantics.run.Runner;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.satisfaction.explain.Explainer;
import graft.internal.semantics.satisfaction.explain.Explanation;
import graft.internal.semantics.store.Checkpoint;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Does what the commands do, on a file's text, and gives the page. */
final class Pages {
  static final String HOSTILE = "</script><img src=x onerror=document.title='ran'>";

  /** Hostile text in every place that takes any; three steps close a cycle of three. */
  static final String HOSTILE_FILE =
      """
      rule `r$` { (a:"$")-[e]->(b:empty) => (a:done)-[e]->(b:"$") }
      rule close { (a:done)-[e]->(b:done)-[f]->(c:"$") => (a)-[e]->(b)-[f]->(c), (c)-[:"$"]->(a) }
      constraint `c$` = not exists (`v$`), (w) . path(`v$`, w) and path(w, `v$`)
      program main ensures `c$` { `r$`; `r$`; close }
      graph input { (`$`:"$")->(b)->(c), (d:"\\"; x -> y") }
      """
          .replace("$", HOSTILE);

  private static final Bound BOUND =
      new Bound(3, 2, false, List.of(Label.BLANK), List.of(Label.BLANK));

  private final Declarations file;

  Pages(String text) {
    file = Loader.load(Source.of(HOSTILE + ".graft", text), warning -> {});
  }

  private Program main() {
    return file.programs().get("main").value();
  }

  HostGraph input() {
    return file.graphs().get("input").value().copy();
  }

  private static ExplainedViolation explained(ContractViolation violation) {
    return violation == null
        ? null
        : ExplainedViolation.of(violation, MatcherKind.PLAN, Budget.unlimited());
  }

  RunReport runReport(boolean trace) {
    Monitor monitor = new Monitor(Monitor.Mode.ON);
    Settings settings = new Settings(MatcherKind.PLAN, 1, new Budget(1000, 1000), monitor);
    Execution execution = Runner.run(main(), input(), settings, null, trace);
    return new RunReport(
        main(),
        execution,
        explained(execution.violation()),
        MonitorSummary.of(Monitor.Mode.ON, monitor));
  }

  String run(boolean trace) {
    return Page.of(runReport(trace), input());
  }

  String explore(long states) {
    Monitor monitor = new Monitor(Monitor.Mode.ON);
    Settings settings =
        new Settings(MatcherKind.PLAN, 1, new Budget(Long.MAX_VALUE, states), monitor);
    Explorer.WithStates both =
        new Explorer(main(), settings)
            .exploreWithStates(input(), Page.MOST_STATES, Checkpoint.none());
    ExplainedViolation explained = explained(both.exploration().violation());
    return Page.of(
        new ExploreReport(
            main(), both.exploration(), explained, MonitorSummary.of(Monitor.Mode.ON, monitor)),
        input(),
        both.states());
  }

  Explanation explain(String condition) {
    return new Explainer(Evaluators.of(input(), MatcherKind.PLAN, Budget.unlimited()))
        .explain(Loader.condition(file, "--constraint", condition));
  }

  String eval(String... conditions) {
    List<EvalReport.Value> values =
        Stream.of(conditions)
            .map(condition -> new EvalReport.Value(condition, HOSTILE, 0, explain(condition)))
            .toList();
    return Page.of(new EvalReport(values, null), Collections.nCopies(values.size(), input()));
  }

  String check() {
    TripleResult result =
        new TripleChecker(main(), MatcherKind.PLAN, 1, Budget.unlimited(), Monitor.Mode.ON)
            .check(Inputs.given(List.of(input())));
    return Page.of(
        new CheckReport(
            "1 given graph",
            Monitor.Mode.ON,
            List.of(new CheckReport.Triple(result, explained(result.violation())))));
  }

  String prove() {
    SideConditionDecider decider = new SideConditionDecider(BOUND, Budget.unlimited());
    ProofResult result = Prover.prove(main(), decider, BOUND, Budget.unlimited());
    ProveReport.Triple triple = ProveReport.Triple.of(result, MatcherKind.PLAN, Budget.unlimited());
    return Page.of(
        new ProveReport(BOUND, file.constraints().keySet(), List.of(triple), List.of(HOSTILE)));
  }

  /** One page of each kind, full of hostile text. */
  static List<String> hostile() {
    Pages pages = new Pages(HOSTILE_FILE);
    Pages provable =
        new Pages(
            """
            rule `r$` { (a) => (a:"$") }
            program main requires not exists (v:"$") ensures not exists (v:"$") { `r$` }
            """
                .replace("$", HOSTILE));
    return List.of(
        pages.run(false),
        pages.explore(100),
        pages.eval("`c" + HOSTILE + "`", "exists (v:\"" + HOSTILE + "\")"),
        pages.check(),
        provable.prove());
  }
}
