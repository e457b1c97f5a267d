package graft.internal.semantics.shard;

import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.explore.ControlFlowGraph;
import graft.internal.semantics.explore.Expansion;
import graft.internal.semantics.explore.FormTable;
import graft.internal.semantics.explore.ProgramPoint;
import graft.internal.semantics.explore.ResultGraphs;
import graft.internal.semantics.explore.StateExpander;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.Observer;
import graft.internal.semantics.run.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The explorer's {@link StateExpander}s, for configurations whose points and forms mean the same in
 * every process. For one thread at a time.
 */
public final class ShardExpander {
  /** Points must be numbered in advance, and calls can unfold to exponentially many. */
  private static final int MOST_POINTS = 1_000_000;

  final ControlFlowGraph flow;
  final PortableForms portable;
  final Settings settings;

  private final Hand observed;
  private final Hand unobserved;

  /** A worker that is replaced after an exception, which may have left it in mid-step. */
  private final class Hand {
    private final Settings own;
    private @Nullable StateExpander worker;
    private boolean started;

    Hand(Settings own) {
      this.own = own;
    }

    Expansion expand(ProgramPoint point, byte[] form, int offset, int length, long allowedSteps) {
      StateExpander taken = worker != null ? worker : new StateExpander(own);
      if (worker == null || !started) {
        taken.use(new FormTable());
        started = true;
      }
      worker = null;
      portable.toLocal(form, offset, length);
      Expansion expansion = taken.expand(point, portable.bytes(), 0, allowedSteps);
      worker = taken;
      return expansion;
    }
  }

  /** All engines of an exploration must be given the same {@link KnownLabels}. */
  public ShardExpander(Program program, List<Label> knownLabels, Settings settings) {
    this.settings = settings;
    flow = new ControlFlowGraph(program);
    if (!flow.unfoldAll(MOST_POINTS)) {
      throw new LimitReached(
          "with its calls unfolded the program has more than "
              + MOST_POINTS
              + " places, too many for a cluster");
    }
    portable = new PortableForms(knownLabels);
    observed = new Hand(settings);
    unobserved =
        new Hand(
            new Settings(settings.matcher(), 1, settings.budget(), evaluator -> Observer.NONE));
  }

  /** The shards before the first round. The input is in the mail. */
  public List<ShardSnapshot> start(HostGraph input, int shards) {
    byte[] form = portable.of(input, new Canonicaliser(settings.budget()));
    Outbox outbox = new Outbox(0, shards);
    outbox.step(false, flow.start().number(), 0, 0, 0, form, form.length);
    List<ShardSnapshot> parts = new ArrayList<>();
    for (int number = 0; number < shards; number++) {
      parts.add(new ShardSnapshot(number, new byte[0], outbox.drain()));
    }
    return parts;
  }

  /** The portable forms of the results in a shard. */
  public List<byte[]> results(ShardSnapshot part, int shards) {
    return new Shard(this, part, shards).results();
  }

  /** The graphs of such forms. */
  public ResultGraphs graphs(List<byte[]> forms) {
    return new ResultGraphs(forms.size(), index -> portable.graph(forms.get(index)));
  }

  /** Forgets the forms of the steps so far. */
  void newRound() {
    observed.started = false;
    unobserved.started = false;
  }

  Expansion expand(ProgramPoint point, byte[] form, int offset, int length, long allowedSteps) {
    return observed.expand(point, form, offset, length, allowedSteps);
  }

  /** Takes steps that have been checked and counted before. */
  Expansion repeat(ProgramPoint point, byte[] form, int offset, int length) {
    return unobserved.expand(point, form, offset, length, Long.MAX_VALUE);
  }
}
