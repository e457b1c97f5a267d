package graft.internal.interpreter.cli;

import graft.internal.interpreter.cli.InputOptions.Input;
import graft.internal.interpreter.report.EvalReport;
import graft.internal.interpreter.report.EvalReport.Value;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.satisfaction.explain.Explainer;
import graft.internal.semantics.satisfaction.explain.Explanation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

final class EvalCommand extends FileCommand {
  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag graphFiles =
      flags.parameter(
          Flag.Count.MANY,
          "GRAPH",
          "Graph files, or - for standard input. Default: each graph of FILE.");

  private final Flag constraints =
      flags.texts(
          1,
          "--constraint",
          "COND",
          "May be repeated. Default: each constraint of FILE without parameters.");

  private final Flag graphNames =
      flags.texts(2, "--graph", "NAME", "A graph declared in FILE. May be repeated.");

  private final InputOptions inputs = new InputOptions(flags);

  EvalCommand() {
    super("eval", "Decides constraints on graphs, and says why.");
  }

  @Override
  int execute(Session session) {
    Declarations declarations = load(file.given(), session);
    Map<String, Condition> conditions = conditions(declarations);
    boolean chosen = !graphFiles.all().isEmpty() || !graphNames.all().isEmpty();
    List<Input> graphs =
        inputs.all(
            graphFiles.all(),
            chosen ? graphNames.all() : List.copyOf(Usage.own(declarations.graphs()).keySet()),
            declarations,
            session);
    if (graphs.isEmpty()) {
      throw new BadInput(
          Diagnostic.error(file.given(), "the file declares no graph; give a graph file"));
    }
    EvalReport report = evaluate(conditions, graphs, session.budget());
    if (common.json.isSet()) {
      report.json(session.out());
    } else {
      report.text(session.out());
    }
    return report.values().stream().anyMatch(Value::isFalse)
        ? Exit.VIOLATED
        : report.stopReason() == null ? Exit.HOLDS : Exit.NO_VERDICT;
  }

  private Map<String, Condition> conditions(Declarations declarations) {
    Map<String, Condition> conditions = new LinkedHashMap<>();
    for (String text : constraints.all()) {
      conditions.put(text, Loader.condition(declarations, "--constraint", text));
    }
    if (constraints.all().isEmpty()) {
      for (Constraint constraint : Usage.own(declarations.constraints()).values()) {
        if (constraint.parameters().isEmpty()) {
          conditions.put(constraint.name(), new Condition.Use(constraint, List.of()));
        }
      }
    }
    if (conditions.isEmpty()) {
      throw new BadInput(
          Diagnostic.error(
              file.given(),
              "the file declares no constraint without parameters; give --constraint COND"));
    }
    return conditions;
  }

  private static Overflow blame(Overflow overflow, Condition condition, Input input) {
    String on = " on " + input.name();
    if (Conditions.bare(condition) instanceof Condition.Use use
        && !use.constraint().name().isEmpty()) {
      return overflow.in("constraint " + use.constraint().name() + on, use.constraint().location());
    }
    return overflow.in(
        "the constraint" + on,
        condition instanceof Condition.At at
            ? at.location()
            : new Location("--constraint", 0, 0, ""));
  }

  /** One that reaches a limit of its own leaves the others to be decided. */
  private EvalReport evaluate(
      Map<String, Condition> conditions, List<Input> graphs, Budget budget) {
    List<Value> values = new ArrayList<>();
    budget.reportProgress(
        () -> values.size() + " of " + (long) conditions.size() * graphs.size() + " decided");
    String stopReason = null;
    for (Map.Entry<String, Condition> condition : conditions.entrySet()) {
      for (Input input : graphs) {
        Explanation explanation = null;
        try {
          budget.poll();
          explanation =
              new Explainer(Evaluators.of(input.graph().copy(), common.matcher(), budget))
                  .explain(condition.getValue());
        } catch (Overflow e) {
          throw blame(e, condition.getValue(), input);
        } catch (LimitReached e) {
          stopReason = e.reason();
        } catch (OutOfMemoryError e) {
          stopReason = Budget.OUT_OF_MEMORY;
        }
        values.add(new Value(condition.getKey(), input.name(), input.index(), explanation));
      }
    }
    return new EvalReport(values, stopReason);
  }
}
