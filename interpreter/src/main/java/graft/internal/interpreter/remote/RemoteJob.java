package graft.internal.interpreter.remote;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.interpreter.syntax.Sources;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Program;
import java.io.Serializable;
import java.util.Objects;

/** All that another process needs in order to run a program as this one would. */
public record RemoteJob(
    Sources sources,
    String program,
    MatcherKind matcher,
    Monitor.Mode mode,
    long maxSteps,
    long maxStates)
    implements Serializable {
  public Program load() {
    return Objects.requireNonNull(Loader.reload(sources).programs().get(program)).value();
  }

  public Budget budget() {
    return new Budget(maxSteps, maxStates);
  }
}
