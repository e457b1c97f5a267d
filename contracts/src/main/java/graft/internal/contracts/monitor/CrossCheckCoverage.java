package graft.internal.contracts.monitor;

import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/** What the cross-check has compared, and what it has left out. Safe for several threads. */
public final class CrossCheckCoverage implements Stored {
  /** What is counted. */
  enum Count {
    COMPARISONS,
    STEPS_COVERED,
    STEPS_LEFT_OUT,
    SEARCHES_LEFT_OUT,
    LOOK_AHEADS_MADE,
    LOOK_AHEADS_LEFT_OUT,
    STATES_THINNED
  }

  private static final Count[] COUNTS = Count.values();

  private final AtomicLongArray counts = new AtomicLongArray(COUNTS.length);
  private final Set<String> omissions = new TreeSet<>();

  void count(Count what) {
    counts.incrementAndGet(what.ordinal());
  }

  /** Cheaper, for a run, which has one thread and a coverage of its own. */
  void countInRun(Count what) {
    counts.setPlain(what.ordinal(), counts.getPlain(what.ordinal()) + 1);
  }

  /** Records that a construction was not built. App belongs to no contract. */
  void skipped(Disagreement.Comparison comparison, Rule rule, @Nullable Contract contract) {
    note(
        comparison,
        rule,
        contract,
        ": the precondition passes the size limit of "
            + PreconditionCache.SIZE_LIMIT
            + " subconditions.");
  }

  /** Records that a comparison was left out because a term in it overflowed. */
  void overflowed(Disagreement.Comparison comparison, Rule rule, @Nullable Contract contract) {
    note(comparison, rule, contract, " wherever it needed an integer beyond 64 bits.");
  }

  private synchronized void note(
      Disagreement.Comparison comparison, Rule rule, @Nullable Contract contract, String cause) {
    omissions.add(
        "The cross-check of "
            + comparison.construction
            + " was skipped for rule "
            + rule.name()
            + (contract == null ? "" : " and " + Disagreement.describe(contract))
            + cause);
  }

  /** Adds all that is recorded here to the other, and forgets it. */
  public synchronized void moveTo(CrossCheckCoverage total) {
    for (int i = 0; i < COUNTS.length; i++) {
      total.counts.addAndGet(i, counts.getAndSet(i, 0));
    }
    synchronized (total) {
      total.omissions.addAll(omissions);
    }
    omissions.clear();
  }

  /** The comparisons of a precondition with the execution. */
  public long wlpChecks() {
    return get(Count.COMPARISONS);
  }

  /** Sentences that tell the user what was left out; none if nothing was. */
  public synchronized List<String> notes() {
    List<String> notes = new ArrayList<>(omissions);
    List<String> parts = new ArrayList<>();
    if (get(Count.STEPS_LEFT_OUT) > 0) {
      parts.add("covered " + share(Count.STEPS_LEFT_OUT, Count.STEPS_COVERED) + " steps");
    }
    if (get(Count.LOOK_AHEADS_LEFT_OUT) > 0) {
      parts.add(
          "looked ahead " + share(Count.LOOK_AHEADS_LEFT_OUT, Count.LOOK_AHEADS_MADE) + " times");
    }
    if (get(Count.SEARCHES_LEFT_OUT) > 0) {
      parts.add("left out App " + times(Count.SEARCHES_LEFT_OUT));
    }
    if (get(Count.STATES_THINNED) > 0) {
      parts.add("left out Pre " + times(Count.STATES_THINNED));
    }
    if (!parts.isEmpty()) {
      notes.add(
          "The cross-check is rationed on graphs of more than "
              + Monitor.SMALL
              + " nodes and edges: it "
              + String.join(", ", parts)
              + ". No contract was left out. --contracts wlp cross-checks everything.");
    }
    return notes;
  }

  private String share(Count leftOut, Count done) {
    return get(done) + " of " + (get(done) + get(leftOut));
  }

  private String times(Count what) {
    return get(what) == 1 ? "once" : get(what) + " times";
  }

  private long get(Count what) {
    return counts.get(what.ordinal());
  }

  @Override
  public synchronized void save(Encoder out) {
    for (Count what : COUNTS) {
      out.count(get(what));
    }
    out.count(omissions.size());
    omissions.forEach(out::text);
  }

  /** Adds what was saved, so it need not be new. */
  @Override
  public synchronized void restore(Decoder in) {
    for (int i = 0; i < COUNTS.length; i++) {
      counts.addAndGet(i, in.count());
    }
    for (int left = in.index(); left > 0; left--) {
      omissions.add(in.text());
    }
  }
}
