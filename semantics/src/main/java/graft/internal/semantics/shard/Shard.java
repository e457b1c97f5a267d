package graft.internal.semantics.shard;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The configurations of the graphs with certain hashes, while a process works on them. A round is a
 * function of the shard, the command and the messages, so one that is lost can be run again.
 */
final class Shard {
  final int number;

  private final Outbox outbox;
  private final ShardBfs search;
  private final Owcty owcty;
  private final int formerBytes;
  private List<MessageBatch> sent = List.of();

  Shard(ShardExpander expander, ShardSnapshot snapshot, int shards) {
    number = snapshot.number();
    outbox = new Outbox(number, shards);
    search = new ShardBfs(expander, outbox);
    owcty = new Owcty(search.space, search.incoming, outbox, number);
    formerBytes = snapshot.shard().length;
    if (formerBytes > 0) {
      Decoder in = new Decoder(snapshot.shard());
      search.restore(in);
      owcty.restore(in);
    }
  }

  /** Returns the messages that it sends. The inbox is in the order of the senders. */
  List<MessageBatch> round(RoundCommand command, List<MessageBatch> inbox, RoundStats stats) {
    List<MessageBatch> current = command.startsPhase() ? List.of() : inbox;
    switch (command.phase()) {
      case SEARCH -> {
        current.forEach(search::receive);
        search.advance(command, stats);
        search.report(stats);
      }
      case TRACE -> {
        if (ParentPointers.shard(command.wanted()) == number) {
          stats.reported =
              search.describe(
                  ParentPointers.configuration(command.wanted()), ReportedState.Kind.WAYPOINT);
        }
      }
      case MARK_ALL, MARK_OUTERMOST, TRIM -> owcty.round(command, current, stats);
      case DONE -> {}
    }
    if (command.phase() == RoundCommand.Phase.MARK_ALL
        && command.startsPhase()
        && search.silent.isStuck()) {
      stats.add(RoundStats.Count.STUCK, 1);
    }
    sent = outbox.drain();
    sent.forEach(batch -> stats.add(RoundStats.Count.SENT, batch.messages().length));
    return sent;
  }

  List<byte[]> results() {
    PagedIntList graphs = search.silent.results;
    return IntStream.range(0, graphs.size()).mapToObj(i -> search.form(graphs.get(i))).toList();
  }

  ShardSnapshot pack() {
    Encoder out = new Encoder();
    out.reserve(formerBytes);
    search.save(out);
    owcty.save(out);
    return new ShardSnapshot(number, out.toBytes(), sent, search.silent.results.size());
  }
}
