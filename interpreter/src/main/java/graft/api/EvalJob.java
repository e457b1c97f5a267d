package graft.api;

import graft.internal.interpreter.report.EvalReport;
import graft.internal.interpreter.report.html.Page;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.collect.MappedList;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.satisfaction.explain.Explainer;
import graft.internal.semantics.satisfaction.explain.Explanation;
import graft.internal.semantics.satisfaction.explain.SearchCachingEvaluator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides constraints on graphs. One that reaches a limit of its own leaves the others to be
 * decided.
 */
final class EvalJob {
  /** Up to this size, planning a search costs more than a plan made for another graph can lose. */
  private static final int MOST_ITEMS_TO_SHARE = 1000;

  private final Job job;
  private final List<EvalReport.Value> reported = new ArrayList<>();
  private final List<EvalResult.Value> values = new ArrayList<>();
  private @Nullable String stopReason;

  /** Serves one small graph after another, so that a constraint is compiled once. */
  private @Nullable Evaluator shared;

  private EvalJob(Job job) {
    this.job = job;
  }

  static EvalResult eval(Declarations file, List<String> texts, List<GraftGraph> graphs, Job job) {
    Map<String, Condition> conditions = conditions(file, texts);
    if (graphs.isEmpty()) {
      throw new BadInputException(file.file(), "the file declares no graph; give a graph file");
    }
    UndirectedInput.note(conditions, graphs, job);
    EvalJob work = new EvalJob(job);
    job.budget.reportProgress(
        () -> work.values.size() + " of " + (long) conditions.size() * graphs.size() + " decided");
    for (Map.Entry<String, Condition> condition : conditions.entrySet()) {
      work.shared = null;
      for (GraftGraph graph : graphs) {
        work.add(condition.getKey(), graph, work.explain(condition.getValue(), graph));
      }
    }
    EvalReport report = new EvalReport(work.reported, work.stopReason);
    List<HostGraph> hosts = new MappedList<>(work.values, value -> value.graph().host());
    return new EvalResult(
        Collections.unmodifiableList(work.values),
        new Report(report, Map.of(Report.Form.HTML, out -> out.print(Page.of(report, hosts)))));
  }

  private static Map<String, Condition> conditions(Declarations file, List<String> texts) {
    Map<String, Condition> conditions = new LinkedHashMap<>();
    for (String text : texts) {
      conditions.put(text, Loader.condition(file, "--constraint", text));
    }
    if (texts.isEmpty()) {
      for (Constraint constraint : ProgramSelection.own(file.constraints()).values()) {
        if (constraint.parameters().isEmpty()) {
          conditions.put(constraint.name(), new Condition.ConstraintRef(constraint, List.of()));
        }
      }
    }
    if (conditions.isEmpty()) {
      throw new BadInputException(
          file.file(),
          "the file declares no constraint without parameters; give --constraint COND");
    }
    return conditions;
  }

  private @Nullable Explanation explain(Condition condition, GraftGraph graph) {
    try {
      job.budget.poll();
      return new Explainer(evaluator(graph.host())).explain(condition);
    } catch (Overflow e) {
      throw blame(e, condition, graph);
    } catch (LimitReached e) {
      stopReason = e.reason();
    } catch (OutOfMemoryError e) {
      stopReason = Budget.OUT_OF_MEMORY;
    }
    shared = null;
    return null;
  }

  /** An evaluator adds indexes to its graph, so it never gets the caller's. */
  private Evaluator evaluator(HostGraph graph) {
    if ((long) graph.nodeCount() + graph.edgeCount() > MOST_ITEMS_TO_SHARE) {
      return Evaluators.of(graph.copy(), job.matcher, job.budget);
    } else if (shared == null) {
      shared = new SearchCachingEvaluator(graph.copy(), job.matcher, job.budget);
    } else {
      shared.graph().load(graph);
    }
    return shared;
  }

  private void add(String constraint, GraftGraph graph, @Nullable Explanation explanation) {
    reported.add(new EvalReport.Value(constraint, graph.name, graph.index, explanation));
    values.add(
        explanation == null
            ? new EvalResult.Value(constraint, graph, EvalResult.Truth.UNKNOWN, null)
            : new EvalResult.Value(
                constraint,
                graph,
                explanation.holds() ? EvalResult.Truth.TRUE : EvalResult.Truth.FALSE,
                new Witness(explanation)));
  }

  private static Overflow blame(Overflow overflow, Condition condition, GraftGraph graph) {
    String on = " on " + graph.name;
    if (Conditions.bare(condition) instanceof Condition.ConstraintRef use
        && !use.constraint().name().isEmpty()) {
      return overflow.in("constraint " + use.constraint().name() + on, use.constraint().location());
    }
    return overflow.in(
        "the constraint" + on,
        condition instanceof Condition.Located at
            ? at.location()
            : new Location("--constraint", 0, 0, ""));
  }
}
