package graft.internal.cluster;

import graft.internal.contracts.monitor.Coverage;
import graft.internal.semantics.shard.Census;
import graft.internal.semantics.shard.Director;
import graft.internal.semantics.shard.Engine;
import graft.internal.semantics.shard.Mail;
import graft.internal.semantics.shard.Part;
import graft.internal.semantics.shard.Turn;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one element of a Spark partition: its shards, and the report of the turn that made them. */
record Holding(List<Part> parts, @Nullable Report report) implements Serializable {
  /**
   * What the driver learns of a turn.
   *
   * @param director its state afterwards, if the turn had all shards
   * @param coverage the turn's counts of the cross-check
   */
  record Report(
      Census census,
      byte[] director,
      byte[] coverage,
      int rounds,
      boolean spent,
      long nanos,
      long bytes)
      implements Serializable {}

  List<Mail> sent() {
    return parts.stream().flatMap(part -> part.sent().stream()).toList();
  }

  /** Plays the next turn, in a task. */
  Holding play(Workshop<Engine> workshop, byte[] orders, List<Mail> inbox, long quota) {
    return workshop.use(
        bench -> {
          Director director = new Director(bench.tool(), 0);
          director.restore(new Decoder(orders));
          Turn turn = Turn.play(bench.tool(), director, parts, inbox, quota);
          Coverage coverage = new Coverage();
          bench.monitor().coverage().moveTo(coverage);
          return new Holding(
              turn.parts(),
              new Report(
                  turn.census(),
                  parts.size() == director.shards() ? Encoder.bytesOf(director::save) : new byte[0],
                  Encoder.bytesOf(coverage::save),
                  turn.rounds(),
                  turn.spent(),
                  turn.nanos(),
                  turn.parts().stream().mapToLong(Part::bytes).sum()));
        });
  }
}
