package graft.internal.contracts.check.share;

import graft.internal.contracts.check.InputChecker;
import graft.internal.contracts.check.InputLimits;
import graft.internal.contracts.check.Tally;
import graft.internal.contracts.check.TripleChecker;
import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.inputs.InputPosition;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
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
 * changes its effort is tried here, once all before it are summed up.
 */
public final class ShareScheduler implements Stored {
  private static final int MOST_LISTED = 256;

  /** A share of listed graphs is at most this small a part of those before it. */
  private static final int GROWTH = 16;

  /** A stretch of the inputs. Only one that is {@code DONE} has a tally. */
  private record Entry(InputPosition to, Share.End state, byte[] tally) {
    static Entry open(InputPosition to) {
      return new Entry(to, Share.End.PAUSED, new byte[0]);
    }

    boolean isEvent() {
      return state == Share.End.EVENT || state == Share.End.VIOLATION;
    }
  }

  private final Program program;
  private final Inputs inputs;
  private final MatcherKind matcher;
  private final Budget budget;
  private final Monitor monitor;
  private final Tally tally;

  /** By their first positions. They cover all that is not in the tally. */
  private final TreeMap<InputPosition, Entry> entries = new TreeMap<>();

  private final Map<InputPosition, Share> handedOut = new HashMap<>();
  private final List<byte[]> listed = new ArrayList<>();
  private Inputs.@Nullable Listing listing;

  /** It stays out of the tally, so that what is saved leads to it again. */
  private InputChecker.@Nullable InputResult counterexample;

  public ShareScheduler(
      Program program, Inputs inputs, MatcherKind matcher, Budget budget, Monitor monitor) {
    this.program = program;
    this.inputs = inputs;
    this.matcher = matcher;
    this.budget = budget;
    this.monitor = monitor;
    tally = new Tally(program);
    entries.put(new InputPosition(0), Entry.open(InputPosition.END));
    listing = inputs.enumerated() == null ? inputs.listing(budget) : null;
    budget.reportProgress(tally::progress);
  }

  /** The first shares that are worth trying and not handed out. Only after {@link #settle}. */
  public List<Share> shares(int most) {
    List<Share> shares = new ArrayList<>();
    for (InputPosition from = entries.ceilingKey(InputPosition.FIRST);
        from != null && shares.size() < most;
        from = entries.higherKey(from)) {
      Entry entry = Objects.requireNonNull(entries.get(from));
      if (entry.isEvent()) {
        break;
      } else if (entry.state == Share.End.PAUSED && !handedOut.containsKey(from)) {
        open(from, entry.to, shares);
      }
    }
    return shares;
  }

  public void handOut(List<Share> shares) {
    shares.forEach(share -> handedOut.put(share.from(), share));
  }

  private void open(InputPosition from, InputPosition to, List<Share> shares) {
    InputLimits effort = Objects.requireNonNull(InputLimits.after(tally.unfinished(), budget));
    long patience = InputLimits.lasts(tally.unfinished(), budget);
    if (inputs.enumerated() != null) {
      shares.add(new Share(from, to, List.of(), effort, patience));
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
    shares.add(
        new Share(
            from,
            new InputPosition(end),
            List.copyOf(listed.subList(first, end)),
            effort,
            patience));
  }

  /** Lists so many graphs, and returns how many of them there are. */
  private int list(int count) {
    PortableForms portable = new PortableForms(List.of());
    Canonicaliser canonicaliser = new Canonicaliser(budget);
    while (listing != null && listed.size() < count) {
      HostGraph graph = listing.next();
      if (graph == null) {
        listing = null;
      } else {
        listed.add(portable.of(graph, canonicaliser));
      }
    }
    return Math.min(count, listed.size());
  }

  /**
   * Takes shares back, with the outcomes of the first ones. Those of an earlier effort are void.
   */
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
    InputPosition to = share.to();
    InputPosition reached = outcome.reached();
    entries.put(share.from(), new Entry(reached, Share.End.DONE, outcome.tally()));
    if (outcome.end() == Share.End.DONE) {
      return;
    }
    List<InputPosition> cuts = new ArrayList<>();
    for (int shared = reached.length(); shared > 0; shared--) {
      cuts.add(reached.after(shared));
    }
    split(reached, cuts, to);
    if (outcome.end() != Share.End.PAUSED) {
      entries.put(reached, new Entry(reached.next(), outcome.end(), new byte[0]));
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
      InputLimits effort = InputLimits.after(tally.unfinished(), budget);
      if (effort == null) {
        throw tally.givingUp();
      }
      InputPosition from = entries.firstKey();
      Entry entry = entries.firstEntry().getValue();
      if (entry.state == Share.End.PAUSED) {
        return true;
      } else if (entry.isEvent()) {
        decide(from, effort);
        continue;
      }
      Tally part = new Tally(program);
      part.restore(new Decoder(entry.tally));
      if (part.unfinished() < InputLimits.lasts(tally.unfinished(), budget)) {
        tally.add(part);
        entries.remove(from);
      } else {
        // The effort changes within it, which could not be known when it was handed out.
        entries.put(from, Entry.open(entry.to));
      }
    }
    return false;
  }

  private void decide(InputPosition position, InputLimits effort) {
    InputChecker.InputResult finding = examine(position, effort, budget);
    if (finding.violation() != null) {
      counterexample = finding;
      return;
    }
    budget.poll();
    tally.add(finding);
    entries.remove(position);
    if (!effort.equals(InputLimits.after(tally.unfinished(), budget))) {
      entries.clear();
      handedOut.clear();
      entries.put(position.next(), Entry.open(InputPosition.END));
    }
  }

  private InputChecker.InputResult examine(
      InputPosition position, InputLimits effort, Budget within) {
    return new InputChecker(
            program,
            matcher,
            monitor.fork(),
            within.withMaxStates(effort.states()),
            effort.growth())
        .examine(inputs.at(position, within).graph(), Checkpoint.none());
  }

  /** Ends the check early. A counterexample is still reported, even behind a gap. */
  public void stop(String reason) {
    tally.stop(reason);
    InputLimits effort = InputLimits.after(tally.unfinished(), budget);
    for (Map.Entry<InputPosition, Entry> entry : entries.entrySet()) {
      if (effort != null
          && counterexample == null
          && entry.getValue().state == Share.End.VIOLATION) {
        counterexample =
            examine(entry.getKey(), effort, new Budget(budget.maxSteps(), budget.maxStates()));
      } else if (entry.getValue().state != Share.End.DONE && counterexample == null) {
        tally.passOver();
      }
    }
  }

  /** The last call: once there are no more shares, or after {@link #stop}. */
  public TripleResult result() {
    if (counterexample != null) {
      tally.add(counterexample);
    }
    return new TripleChecker(program, matcher, 1, budget, monitor).conclude(tally, inputs);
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
          new Entry(InputPosition.read(in), Share.End.values()[in.index()], in.bytes()));
    }
  }
}
