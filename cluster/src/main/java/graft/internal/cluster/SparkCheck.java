package graft.internal.cluster;

import graft.internal.contracts.check.Bound;
import graft.internal.contracts.check.Inputs;
import graft.internal.contracts.check.Ledger;
import graft.internal.contracts.check.Share;
import graft.internal.contracts.check.ShareChecker;
import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.remote.Assignment;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.broadcast.Broadcast;

/**
 * A check in waves. In each, every core gets some of the {@link Ledger}'s first shares and works on
 * them for a slice of time. Executors keep nothing, so a lost one costs at most its slice.
 */
final class SparkCheck {
  private static final int SHARES_FOR_EACH_CORE = 64;
  private static final long SHORTEST_MILLIS = 50;
  private static final long LONGEST_MILLIS = 10_000;

  /**
   * A slice is this small a part of the time so far, which bounds the work past a counterexample.
   */
  private static final int PARTS = 8;

  private final Connection connection;
  private final Ledger ledger;
  private final Workshop<ShareChecker> workshop;
  private final long start = System.nanoTime();

  SparkCheck(Connection connection, Assignment assignment, Program program, Inputs inputs) {
    this.connection = connection;
    MatcherKind matcher = assignment.matcher();
    ledger =
        new Ledger(program, inputs, matcher, connection.budget, new Monitor(assignment.mode()));
    Bound enumerated = inputs.enumerated();
    byte[] bound = enumerated == null ? new byte[0] : Encoder.bytesOf(enumerated::write);
    workshop =
        new Workshop<>(
            assignment,
            (loaded, budget, monitor) ->
                new ShareChecker(
                    loaded,
                    bound.length == 0 ? null : Bound.read(new Decoder(bound)),
                    matcher,
                    budget,
                    monitor));
  }

  TripleResult run(Checkpoint checkpoint) {
    checkpoint.restore(ledger);
    int waves = 0;
    try {
      Broadcast<Workshop<ShareChecker>> tools =
          connection.run(() -> connection.spark.broadcast(workshop));
      for (List<Share> shares = next(); !shares.isEmpty(); shares = next()) {
        long slice = slice(shares.size(), checkpoint);
        wave(tools, shares, slice).forEach(ledger::enter);
        waves++;
        if (checkpoint.millisLeft() < 2 * SHORTEST_MILLIS + slice) {
          checkpoint.save(ledger);
        }
      }
      checkpoint.save(ledger);
    } catch (LimitReached stopped) {
      ledger.stop(stopped.reason());
    } catch (Connection.Breakdown breakdown) {
      ledger.stop(String.valueOf(breakdown.getMessage()));
    } catch (OutOfMemoryError exhausted) {
      ledger.stop(Budget.OUT_OF_MEMORY);
    }
    connection.log.accept(waves + " waves of shares");
    return ledger.result();
  }

  private List<Share> next() {
    return ledger.shares(SHARES_FOR_EACH_CORE * connection.cores());
  }

  /** While some cores have no share, short slices split the work sooner. */
  private long slice(int shares, Checkpoint checkpoint) {
    long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    long longest =
        Math.min(
            Math.min(elapsed / PARTS, LONGEST_MILLIS),
            checkpoint.millisLeft() - 2 * SHORTEST_MILLIS);
    return shares < connection.cores() ? SHORTEST_MILLIS : Math.max(SHORTEST_MILLIS, longest);
  }

  private List<Share.Outcome> wave(
      Broadcast<Workshop<ShareChecker>> tools, List<Share> shares, long millis) {
    List<List<Share>> hands = new ArrayList<>();
    for (int i = 0; i < shares.size(); i++) {
      if (i < connection.cores()) {
        hands.add(new ArrayList<>());
      }
      hands.get(i % hands.size()).add(shares.get(i));
    }
    return connection.run(
        () ->
            connection
                .spark
                .parallelize(hands, hands.size())
                .flatMap(hand -> work(tools.value(), hand, millis).iterator())
                .collect());
  }

  private static List<Share.Outcome> work(
      Workshop<ShareChecker> workshop, List<Share> hand, long millis) {
    return workshop.use(
        bench -> {
          long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
          return bench.tool().check(hand, () -> System.nanoTime() - end >= 0);
        });
  }
}
