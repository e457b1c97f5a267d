package graft.internal.contracts.check.share;

import static graft.internal.contracts.monitor.Examples.ADD;
import static graft.internal.contracts.monitor.Examples.loop;
import static graft.internal.contracts.monitor.Examples.triple;
import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.check.InputChecker;
import graft.internal.contracts.check.InputLimits;
import graft.internal.contracts.inputs.InputPosition;
import graft.internal.contracts.monitor.Examples;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Program;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShareCheckerTest {
  @Test
  void anInputThatIsCutOffStaysOpen() {
    // The first input does not meet requires, and the second has no end within these limits.
    Program program = triple(Examples.CYCLIC, loop(ADD, Condition.TRUE), Condition.TRUE);
    PortableForms portable = new PortableForms(List.of());
    List<byte[]> graphs =
        Stream.of(Examples.graph(1), Examples.graph(2, 0, 1, 1, 0))
            .map(graph -> portable.of(graph, new Canonicaliser(Budget.unlimited())))
            .toList();
    InputLimits none = new InputLimits(Long.MAX_VALUE, Integer.MAX_VALUE);
    List<Share> shares =
        List.of(
            new Share(new InputPosition(0), new InputPosition(2), graphs, none, Long.MAX_VALUE));
    InputChecker.Factory factory =
        new InputChecker.Factory(program, MatcherKind.PLAN, new Monitor(Monitor.Mode.ON));
    ShareChecker checker = new ShareChecker(factory, null, Budget.unlimited());
    for (int call = 0; call < 2; call++) {
      Share.Outcome outcome = checker.check(shares, () -> false, Duration.ofMillis(100)).get(0);
      assertThat(outcome.end()).isEqualTo(Share.End.PAUSED);
      assertThat(outcome.reached()).isEqualTo(new InputPosition(1));
    }
  }
}
