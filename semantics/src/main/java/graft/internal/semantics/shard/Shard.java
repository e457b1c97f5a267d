package graft.internal.semantics.shard;

import graft.internal.semantics.collect.IntList;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The configurations of the graphs with certain hashes, while a process works on them. A round is a
 * function of the shard, the order and the mail, so one that is lost can be played again.
 */
final class Shard {
  final int number;

  private final Outbox outbox;
  private final ShardBfs search;
  private final Owcty pruning;
  private final int formerBytes;
  private List<MessageBatch> sent = List.of();

  Shard(ShardExpander engine, ShardSnapshot part, int shards) {
    number = part.number();
    outbox = new Outbox(number, shards);
    search = new ShardBfs(engine, outbox);
    pruning = new Owcty(search.space, search.arrivals, outbox, number);
    formerBytes = part.shard().length;
    if (formerBytes > 0) {
      Decoder in = new Decoder(part.shard());
      search.restore(in);
      pruning.restore(in);
    }
  }

  /** Returns the mail that it sends. The inbox is in the order of the senders. */
  List<MessageBatch> round(RoundCommand order, List<MessageBatch> inbox, RoundStats census) {
    List<MessageBatch> current = order.opening() ? List.of() : inbox;
    switch (order.phase()) {
      case SEARCH -> {
        current.forEach(search::receive);
        search.advance(order, census);
        search.report(census);
      }
      case TRACE -> {
        if (ParentPointers.shard(order.wanted()) == number) {
          census.sighting =
              search.sighting(
                  ParentPointers.configuration(order.wanted()), ReportedState.Kind.WAYPOINT);
        }
      }
      case MARK_ALL, MARK_OUTERMOST, TRIM -> pruning.round(order, current, census);
      case DONE -> {}
    }
    if (order.phase() == RoundCommand.Phase.MARK_ALL
        && order.opening()
        && search.control.isStuck()) {
      census.add(RoundStats.Count.STUCK, 1);
    }
    sent = outbox.drain();
    sent.forEach(mail -> census.add(RoundStats.Count.SENT, mail.messages().length));
    return sent;
  }

  List<byte[]> results() {
    IntList graphs = search.control.results;
    return IntStream.range(0, graphs.size()).mapToObj(i -> search.form(graphs.get(i))).toList();
  }

  ShardSnapshot pack() {
    Encoder out = new Encoder();
    out.reserve(formerBytes);
    search.save(out);
    pruning.save(out);
    return new ShardSnapshot(number, out.toBytes(), sent);
  }
}
