package graft.internal.semantics.shard;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A shard between two rounds, with the mail that it has sent. Nobody changes its arrays. */
public record ShardSnapshot(int number, byte[] shard, List<MessageBatch> sent)
    implements Serializable {
  public long bytes() {
    return shard.length + sentBytes();
  }

  public long sentBytes() {
    return sent.stream().mapToLong(mail -> mail.messages().length).sum();
  }

  public void write(Encoder out) {
    out.count(number);
    out.bytes(shard);
    out.count(sent.size());
    for (MessageBatch mail : sent) {
      out.count(mail.to());
      out.bytes(mail.messages());
    }
  }

  public static ShardSnapshot read(Decoder in) {
    int number = in.index();
    byte[] shard = in.bytes();
    List<MessageBatch> sent = new ArrayList<>();
    for (int left = in.index(); left > 0; left--) {
      sent.add(new MessageBatch(number, in.index(), in.bytes()));
    }
    return new ShardSnapshot(number, shard, sent);
  }
}
