package graft.internal.semantics.shard;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A shard between two rounds, with the messages that it has sent. Nobody changes its arrays.
 *
 * @param resultCount how many results it holds; a file does not say, so it may be {@link
 *     #UNCOUNTED}
 */
public record ShardSnapshot(int number, byte[] shard, List<MessageBatch> sent, int resultCount)
    implements Serializable {
  static final int UNCOUNTED = -1;

  public long bytes() {
    return shard.length + sent.stream().mapToLong(batch -> batch.messages().length).sum();
  }

  public void write(Encoder out) {
    out.count(number);
    out.bytes(shard);
    out.count(sent.size());
    for (MessageBatch batch : sent) {
      out.count(batch.to());
      out.bytes(batch.messages());
    }
  }

  public static ShardSnapshot read(Decoder in) {
    int number = in.index();
    byte[] shard = in.bytes();
    List<MessageBatch> sent = new ArrayList<>();
    for (int left = in.index(); left > 0; left--) {
      sent.add(new MessageBatch(number, in.index(), in.bytes()));
    }
    return new ShardSnapshot(number, shard, sent, UNCOUNTED);
  }
}
