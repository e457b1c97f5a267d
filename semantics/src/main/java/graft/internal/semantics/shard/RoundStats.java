package graft.internal.semantics.shard;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What shards tell the {@link Coordinator} after a round. Its size does not grow with theirs. */
public final class RoundStats implements Stored, Serializable {
  private static final long serialVersionUID = 1;

  /** Each is a sum over the shards. */
  enum Count {
    STATES,
    RESULTS,
    STEPS,
    WORK,
    STORED_MOVES,
    /** Shards in which the program ends in fail. */
    FAILING,
    /** Shards with a guard or loop body that has no outcome. */
    STUCK,
    /** Configurations that wait for a later round. */
    WAITING,
    /** Shards that used up their quota in this round. */
    CUT_SHORT,
    /** The effort of this round. */
    EFFORT,
    /** The bytes of this round's messages. */
    SENT,
    /** Configurations that may yet lead to a cycle. */
    ALIVE
  }

  private static final int COUNTS = Count.values().length;

  private long[] counts = new long[COUNTS];
  @Nullable ReportedState reported;

  long get(Count what) {
    return counts[what.ordinal()];
  }

  void add(Count what, long amount) {
    counts[what.ordinal()] += amount;
  }

  public void add(RoundStats other) {
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    reported = ReportedState.least(reported, other.reported);
  }

  @Override
  public void save(Encoder out) {
    out.longs(counts, COUNTS);
    ReportedState.write(reported, out);
  }

  @Override
  public void restore(Decoder in) {
    counts = in.longs();
    reported = ReportedState.read(in);
  }
}
