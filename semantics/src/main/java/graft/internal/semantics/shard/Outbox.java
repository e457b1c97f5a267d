package graft.internal.semantics.shard;

import graft.internal.semantics.explore.SubcomputationSummaries;
import graft.internal.semantics.store.Encoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects the messages of one shard. A graph belongs to the shard that the high half of its hash
 * names; the low half is left for that shard's own table.
 *
 * <pre>
 * search: (STEP | STORED_STEP) point distance rank source form | FACT source depth ending
 * cycles: source
 * </pre>
 */
final class Outbox {
  static final int STEP = 0;
  static final int STORED_STEP = 1;
  static final int FACT = 2;

  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final int from;
  private final int shards;
  private final Map<Integer, Encoder> buffers = new HashMap<>();

  Outbox(int from, int shards) {
    this.from = from;
    this.shards = shards;
  }

  static long hash(byte[] form, int offset, int length) {
    long hash = 0;
    for (int at = offset; at < offset + length; at++) {
      hash = (Long.rotateLeft(hash, 23) + form[at] + 1) * MULTIPLIER;
    }
    hash = (hash ^ hash >>> 31) * MULTIPLIER;
    return hash ^ hash >>> 29;
  }

  /** A step to the portable form at the start of the array. */
  void step(
      boolean stored, int point, int distance, int rank, int source, byte[] form, int length) {
    Encoder out = to((int) ((hash(form, 0, length) >>> 32) * shards >>> 32));
    out.count(stored ? STORED_STEP : STEP);
    out.count(point);
    out.count(distance);
    out.word(rank);
    out.count(source);
    out.count(length);
    out.raw(form, 0, length);
  }

  void fact(int shard, int source, int depth, SubcomputationSummaries.Ending ending) {
    Encoder out = to(shard);
    out.count(FACT);
    out.count(source);
    out.count(depth);
    out.flag(ending == SubcomputationSummaries.Ending.SUCCESS);
  }

  /** Tells a configuration that one of its successors has been marked, or trimmed. */
  void touch(int shard, int source) {
    to(shard).count(source);
  }

  List<MessageBatch> drain() {
    List<MessageBatch> sent = new ArrayList<>();
    buffers.forEach((shard, out) -> sent.add(new MessageBatch(from, shard, out.toBytes())));
    buffers.clear();
    return sent;
  }

  private Encoder to(int shard) {
    return buffers.computeIfAbsent(shard, unused -> new Encoder());
  }
}
