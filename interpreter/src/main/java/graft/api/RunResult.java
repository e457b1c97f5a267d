package graft.api;

import graft.internal.interpreter.print.CommandText;
import graft.internal.interpreter.report.RunReport;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.program.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one execution ended.
 *
 * @param outcome the way in which it ended
 * @param graph the result, or the graph at the moment of a limit; otherwise null
 * @param steps the rule applications, undone ones included
 * @param wlpChecks the cross-checks that agreed
 * @param violation present exactly if that is the outcome
 * @param report the whole answer
 */
public record RunResult(
    RunResult.Outcome outcome,
    @Nullable GraftGraph graph,
    long steps,
    long wlpChecks,
    @Nullable Violation violation,
    Report report) {
  /** The command whose failure ended the run; null unless the outcome is {@code FAIL}. */
  public @Nullable Failure failure() {
    // Not a component: one more would break callers' record patterns.
    Command.Apply failed = report.answer instanceof RunReport run ? run.execution().failed() : null;
    if (failed == null) {
      return null;
    }
    Location at = failed.location();
    return new Failure(
        CommandText.ruleSet(failed), RunReport.rules(failed), at.file(), at.line(), at.column());
  }

  /**
   * A command that failed, and where it is written.
   *
   * @param command a rule's name, a set of rules in braces, or {@code fail}
   * @param rules the names of the rules, of which none applied; empty for {@code fail}
   * @param file as messages name it
   * @param line from 1
   * @param column in code points, from 1
   */
  public record Failure(String command, List<String> rules, String file, int line, int column) {}

  /** The ways to end. */
  public enum Outcome {
    /** With a result. */
    GRAPH,
    /** In the program's own failure. */
    FAIL,
    /** At a contract that is false. */
    VIOLATION,
    /** Stopped, without a verdict. */
    LIMIT
  }
}
