package graft.internal.contracts.check.share;

import graft.internal.contracts.check.InputChecker;
import graft.internal.contracts.check.InputLimits;
import graft.internal.contracts.check.Tally;
import graft.internal.contracts.check.TripleChecker;
import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.inputs.InputPosition;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Hands out {@link Share}s of a check, and sums up their outcomes in the order of the inputs. The
 * result is the {@link TripleChecker}'s, counts included.
 *
 * <p>It starts with one share. What is left of a share when its time is up is split at each choice
 * of the position reached, so the work fans out where it lies. An input that ends the check or
 * changes its limits is tried here, once all before it are summed up.
 */
public final class ShareScheduler implements Stored {
  private static final int MOST_LISTED = 256;

  /** A share of listed graphs is at most this small a part of those before it. */
  private static final int GROWTH = 16;

  /** What is known of a stretch of the inputs. Checkpoints hold the ordinals. */
  private enum State {
    DONE,
    OPEN,
    /** One input, which a share has found to be a counterexample. */
    VIOLATION,
    /** One input, which a share has left to the scheduler. */
    DEFERRED
  }

  /** A stretch of the inputs. Only one that is {@code DONE} has a tally. */
  private record Entry(InputPosition to, State state, byte[] tally) {
    Entry(InputPosition to, State state) {
      this(to, state, new byte[0]);
    }

    static Entry open(InputPosition to) {
      return new Entry(to, State.OPEN);
    }

    boolean isTriedHere() {
      return state == State.DEFERRED || state == State.VIOLATION;
    }
  }

  private final InputChecker.Factory factory;
  private final Inputs inputs;
  private final Budget budget;
  private final Tally tally;

  /** By their first positions. They cover all that is not in the tally. */
  private final TreeMap<InputPosition, Entry> entries = new TreeMap<>();

  private final Map<InputPosition, Share> handedOut = new HashMap<>();
  private final List<byte[]> listed = new ArrayList<>();
  private Inputs.@Nullable Listing<ByteBuffer> listing;

  /** It stays out of the tally, so that what is saved leads to it again. */
  private InputChecker.@Nullable InputResult counterexample;

  public ShareScheduler(InputChecker.Factory factory, Inputs inputs, Budget budget) {
    this.factory = factory;
    this.inputs = inputs;
    this.budget = budget;
    tally = new Tally(factory.program());
    entries.put(new InputPosition(0), Entry.open(InputPosition.END));
    listing = inputs.enumerated() == null ? inputs.portableListing(budget) : null;
    budget.reportProgress(tally::progress);
  }

  /** The first shares that are worth trying and not handed out. Only after {@link #settle}. */
  public List<Share> shares(int most) {
    List<Share> shares = new ArrayList<>();
    for (InputPosition from = entries.ceilingKey(InputPosition.FIRST);
        from != null && shares.size() < most;
        from = entries.higherKey(from)) {
      Entry entry = Objects.requireNonNull(entries.get(from));
      if (entry.isTriedHere()) {
        break;
      } else if (entry.state == State.OPEN && !handedOut.containsKey(from)) {
        open(from, entry.to, shares);
      }
    }
    return shares;
  }

  public void handOut(List<Share> shares) {
    shares.forEach(share -> handedOut.put(share.from(), share));
  }

  private void open(InputPosition from, InputPosition to, List<Share> shares) {
    InputLimits limits = tally.nextLimits(budget);
    long patience = InputLimits.lasts(tally.unfinished(), budget);
    if (inputs.enumerated() != null) {
      shares.add(new Share(from, to, List.of(), limits, patience));
      return;
    }
    int first = from.choice(0);
    int end =
        list((int) Math.min(to.choice(0), first + Math.min(1L + first / GROWTH, MOST_LISTED)));
    if (end <= first) {
      entries.remove(from);
      return;
    }
    split(from, List.of(new InputPosition(end)), to);
    List<byte[]> graphs = List.copyOf(listed.subList(first, end));
    shares.add(new Share(from, new InputPosition(end), graphs, limits, patience));
  }

  /** Lists so many graphs, and returns how many of them there are. */
  @SuppressWarnings("ByteBufferBackingArray") // Each form wraps a whole array.
  private int list(int count) {
    while (listing != null && listed.size() < count) {
      Inputs.Listed<ByteBuffer> next = listing.next();
      if (next == null) {
        listing = null;
      } else {
        listed.add(next.form().array());
      }
    }
    return Math.min(count, listed.size());
  }

  /** Takes shares back, with the outcomes of the first ones. Those of earlier limits are void. */
  public void enter(List<Share> shares, List<Share.Outcome> outcomes) {
    for (int i = 0; i < shares.size(); i++) {
      Share share = shares.get(i);
      if (handedOut.get(share.from()) == share) {
        handedOut.remove(share.from());
        if (i < outcomes.size()) {
          enter(share, outcomes.get(i));
        }
      }
    }
  }

  private void enter(Share share, Share.Outcome outcome) {
    InputPosition reached = outcome.reached();
    entries.put(share.from(), new Entry(reached, State.DONE, outcome.tally()));
    State next =
        switch (outcome.end()) {
          case DONE -> State.DONE;
          case PAUSED -> State.OPEN;
          case VIOLATION -> State.VIOLATION;
          case DEFERRED -> State.DEFERRED;
        };
    if (next == State.DONE) {
      return;
    }
    List<InputPosition> cuts = new ArrayList<>();
    for (int shared = reached.length(); shared > 0; shared--) {
      cuts.add(reached.after(shared));
    }
    split(reached, cuts, share.to());
    if (next != State.OPEN) {
      entries.put(reached, new Entry(reached.next(), next));
    }
  }

  private void split(InputPosition from, List<InputPosition> cuts, InputPosition to) {
    InputPosition start = from;
    for (InputPosition cut : cuts) {
      if (cut.compareTo(to) < 0) {
        entries.put(start, Entry.open(cut));
        start = cut;
      }
    }
    entries.put(start, Entry.open(to));
  }

  /** Sums up what has no gap before it. False if the check is decided. */
  public boolean settle() {
    while (!entries.isEmpty() && counterexample == null) {
      InputLimits limits = tally.nextLimits(budget);
      InputPosition from = entries.firstKey();
      Entry entry = entries.firstEntry().getValue();
      if (entry.state == State.OPEN) {
        return true;
      } else if (entry.isTriedHere()) {
        decide(from, limits);
        continue;
      }
      Tally part = new Tally(factory.program());
      part.restore(new Decoder(entry.tally));
      if (part.unfinished() < InputLimits.lasts(tally.unfinished(), budget)) {
        tally.add(part);
        entries.remove(from);
      } else {
        // The limits change within it, which could not be known when it was handed out.
        entries.put(from, Entry.open(entry.to));
      }
    }
    return false;
  }

  private void decide(InputPosition position, InputLimits limits) {
    InputChecker.InputResult result = check(position, limits, budget);
    if (result.violation() != null) {
      counterexample = result;
      return;
    }
    tally.add(result);
    entries.remove(position);
    if (!limits.equals(InputLimits.after(tally.unfinished(), budget))) {
      entries.clear();
      handedOut.clear();
      entries.put(position.next(), Entry.open(InputPosition.END));
    }
  }

  private InputChecker.InputResult check(
      InputPosition position, InputLimits limits, Budget within) {
    return factory
        .create(within, limits)
        .check(inputs.at(position, within).graph(), Checkpoint.none());
  }

  /** Ends the check early. A counterexample is still reported, even behind a gap. */
  public void stop(String reason) {
    tally.stop(reason);
    InputLimits limits = InputLimits.after(tally.unfinished(), budget);
    for (Map.Entry<InputPosition, Entry> entry : entries.entrySet()) {
      if (limits != null && counterexample == null && entry.getValue().state == State.VIOLATION) {
        counterexample =
            check(entry.getKey(), limits, new Budget(budget.maxSteps(), budget.maxStates()));
      } else if (entry.getValue().state != State.DONE && counterexample == null) {
        tally.passOver();
      }
    }
  }

  /** The last call: once there are no more shares, or after {@link #stop}. */
  public TripleResult result() {
    if (counterexample != null) {
      tally.add(counterexample);
    }
    return new TripleChecker(factory, 1, budget).conclude(tally, inputs);
  }

  public boolean isWorthSaving() {
    return !tally.lackedMemory();
  }

  @Override
  public void save(Encoder out) {
    tally.save(out);
    out.count(entries.size());
    entries.forEach(
        (from, entry) -> {
          from.write(out);
          entry.to.write(out);
          out.count(entry.state.ordinal());
          out.bytes(entry.tally);
        });
  }

  @Override
  public void restore(Decoder in) {
    tally.restore(in);
    entries.clear();
    for (int left = in.index(); left > 0; left--) {
      entries.put(
          InputPosition.read(in),
          new Entry(InputPosition.read(in), State.values()[in.index()], in.bytes()));
    }
  }
}
