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

  private final Worker observed;
  private final Worker unobserved;

  /** A worker that is replaced after an exception, which may have left it in mid-step. */
  private final class Worker {
    private final Settings own;
    private @Nullable StateExpander expander;
    private boolean started;

    Worker(Settings own) {
      this.own = own;
    }

    Expansion expand(ProgramPoint point, FormTable forms, int form, long allowedSteps) {
      StateExpander taken = expander != null ? expander : new StateExpander(own);
      if (expander == null || !started) {
        taken.use(new FormTable());
        started = true;
      }
      expander = null;
      portable.toLocal(forms.arena(form), forms.offset(form), forms.length(form));
      Expansion expansion = taken.expand(point, portable.bytes(), 0, allowedSteps);
      expander = taken;
      return expansion;
    }
  }

  /** All expanders of an exploration must be given the same {@link KnownLabels}. */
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
    observed = new Worker(settings);
    unobserved =
        new Worker(
            new Settings(settings.matcher(), 1, settings.budget(), evaluator -> Observer.NONE));
  }

  /** The shards before the first round. The input is the first message. */
  public List<ShardSnapshot> start(HostGraph input, int shards) {
    byte[] form = portable.of(input, new Canonicaliser(settings.budget()));
    Outbox outbox = new Outbox(0, shards);
    outbox.step(false, flow.start().number(), 0, 0, 0, form, form.length);
    List<ShardSnapshot> snapshots = new ArrayList<>();
    for (int number = 0; number < shards; number++) {
      snapshots.add(new ShardSnapshot(number, new byte[0], outbox.drain(), 0));
    }
    return snapshots;
  }

  /** The portable forms of the results in a shard. */
  public List<byte[]> results(ShardSnapshot snapshot) {
    // Nothing is sent, so the number of shards plays no part.
    return new Shard(this, snapshot, 1).results();
  }

  /** Unpacks the shard only if no round has run since it was read from a file. */
  public int resultCount(ShardSnapshot snapshot) {
    return snapshot.resultCount() == ShardSnapshot.UNCOUNTED
        ? results(snapshot).size()
        : snapshot.resultCount();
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

  Expansion expand(ProgramPoint point, FormTable forms, int form, long allowedSteps) {
    return observed.expand(point, forms, form, allowedSteps);
  }

  /** Takes steps that have been checked and counted before. */
  Expansion repeat(ProgramPoint point, FormTable forms, int form) {
    return unobserved.expand(point, forms, form, Long.MAX_VALUE);
  }
}
