package graft.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.shard.RoundStats;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class RoundTunerTest {
  private static void observe(
      RoundTuner tuner, int turns, int rounds, long workMillis, long bytes) {
    for (int turn = 0; turn < turns; turn++) {
      tuner.observe(List.of(report(rounds, workMillis, bytes)), workMillis + 100, Long.MAX_VALUE);
    }
  }

  private static ShardPartition.Report report(int rounds, long workMillis, long bytes) {
    return new ShardPartition.Report(
        new RoundStats(), new byte[0], new byte[0], rounds, true, workMillis * 1_000_000, bytes);
  }

  @Test
  void shardsLieTogetherWhileTheyAreSmallAndTheirRoundsNarrow() {
    RoundTuner tuner = new RoundTuner(2, true, true);
    observe(tuner, 10, 1000, 400, 1000);
    assertThat(tuner.together()).isTrue();
    observe(tuner, 3, 1, 400, 1000);
    assertThat(tuner.together()).isFalse();
    observe(tuner, 3, 1, 1, 1000);
    assertThat(tuner.together()).isTrue();
    observe(tuner, 10, 1000, 1, 1L << 30);
    assertThat(tuner.together()).isFalse();
  }

  @Test
  void theQuotaFillsTheTimeAllowedAndOutweighsTheOverhead() {
    for (long overhead : new long[] {100, 5000}) {
      RoundTuner tuner = new RoundTuner(1, false, false);
      for (int turn = 0; turn < 20; turn++) {
        long work = tuner.quota() / 1000;
        tuner.observe(List.of(report(1, work, 0)), work + overhead, 1000);
      }
      assertThat(tuner.quota() / 1000.0)
          .isCloseTo(Math.max(900, overhead), Percentage.withPercentage(5));
    }
  }
}
