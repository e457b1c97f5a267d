package graft.internal.cluster;

import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Chooses, by the time that turns have taken, how much the next one does and whether the shards lie
 * together. The answer depends on neither.
 */
final class RoundTuner {
  private static final long FIRST_QUOTA = 1 << 16;

  /** Bounds the messages of a shard to some millions of steps. */
  private static final long LARGEST_QUOTA = 1 << 27;

  private static final int GROWTH = 4;
  private static final long LONGEST_MILLIS = 10_000;

  /** Together, a turn is short, so that it is soon seen when the rounds have grown. */
  private static final long LONGEST_TOGETHER_MILLIS = 500;

  /** A round with this much work is worth an exchange. */
  private static final long WIDE_MILLIS = 50;

  private static final long NARROW_MILLIS = 10;

  /** The shards move only after so many turns in a row that speak for it. */
  private static final int HYSTERESIS = 3;

  private static final long MOST_BYTES_TOGETHER = 64L << 20;

  private final int cores;
  private final boolean mayGather;
  private boolean together;
  private long quota = FIRST_QUOTA;
  private int turnsAgainst;
  private long lastMillis;
  private long mostBytes;

  RoundTuner(int cores, boolean mayGather, boolean together) {
    this.cores = cores;
    this.mayGather = mayGather;
    this.together = mayGather && together;
  }

  long quota() {
    return quota;
  }

  boolean together() {
    return together;
  }

  /** How long the last turn took, with Spark's own work. */
  long lastMillis() {
    return lastMillis;
  }

  /** The most that the shards and their messages have taken. */
  long mostBytes() {
    return mostBytes;
  }

  /** The next turn is to take at most {@code allowedMillis}. */
  void observe(List<ShardPartition.Report> reports, long millis, long allowedMillis) {
    lastMillis = millis;
    long work =
        TimeUnit.NANOSECONDS.toMillis(
            reports.stream().mapToLong(ShardPartition.Report::nanos).sum());
    long bytes = reports.stream().mapToLong(ShardPartition.Report::bytes).sum();
    mostBytes = Math.max(mostBytes, bytes);
    adjustQuota(
        Math.max(1, work / Math.min(cores, reports.size())),
        Math.min(allowedMillis, together ? LONGEST_TOGETHER_MILLIS : LONGEST_MILLIS),
        reports.stream().anyMatch(ShardPartition.Report::spent));
    boolean against =
        together
            ? work >= WIDE_MILLIS * reports.get(0).rounds()
            : mayGather && work < NARROW_MILLIS && 2 * bytes < MOST_BYTES_TOGETHER;
    turnsAgainst = against ? turnsAgainst + 1 : 0;
    if (turnsAgainst == HYSTERESIS || (together && bytes > MOST_BYTES_TOGETHER)) {
      together = !together;
      turnsAgainst = 0;
    }
  }

  /**
   * What a turn costs besides its work does not shrink with the quota, so the work gets as much.
   */
  private void adjustQuota(long work, long target, boolean spent) {
    long overhead = Math.max(1, lastMillis - work);
    double factor = (double) Math.max(target - overhead, overhead) / work;
    if (factor < 1 || spent) {
      quota = Math.max(1, Math.min(LARGEST_QUOTA, (long) (quota * Math.min(factor, GROWTH))));
    }
  }
}
