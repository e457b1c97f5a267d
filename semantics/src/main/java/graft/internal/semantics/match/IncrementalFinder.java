package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.limit.Meter;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Does not search again where it has found nothing. One edge of the pattern, or a node without
 * edges, is the anchor. A first sweep tries every item for it; after that, only the items that
 * {@link DirtyAnchors} finds near a change. So a loop costs what its steps touch.
 */
final class IncrementalFinder implements MatchFinder {
  private static final int RANDOM_PROBES = 8;

  private final HostGraph graph;
  private final Meter meter;
  private final int[] slots;
  private final @Nullable CompiledCondition extra;
  private final MatchVisitor firstEligible;

  private final CardinalityPrune cardinality;
  private final SearchStart start;
  private final int anchor;
  private final ItemSet alive;
  private final MatchSearch fromAnchor;
  private final DirtyAnchors dirty;
  private final IsolatedNodeFilter[] isolatedNodes;
  private int cursor;

  // The sweep goes once round the start's candidates from wherever the last one stood.
  private int sweepAt;
  private int sweepEnd;
  private boolean sweeping = true;
  private boolean wrapped;

  IncrementalFinder(
      MatchQuery query, int[] slots, @Nullable CompiledCondition extra, MatchEnvironment env) {
    graph = env.graph();
    meter = env.meter();
    this.slots = slots;
    this.extra = extra;
    firstEligible = extra != null ? extra::holds : MatchVisitor.FIRST;

    Pattern pattern = query.pattern();
    cardinality = new CardinalityPrune(pattern, graph);
    start = hardestStart(pattern, graph);
    anchor = anchorAt(start.slot(), pattern);
    alive = graph.items(Slot.sort(anchor));
    fromAnchor = new TieredPlan(Planner.given(anchor, query, env), pattern.inner(), env);
    List<Condition> watched = Conditions.conjuncts(query.filter());
    isolatedNodes = IsolatedNodeFilter.take(pattern, anchor, watched, env);
    MatchQuery rest = new MatchQuery(pattern, Conditions.and(watched), query.deletedNodes());
    dirty = new DirtyAnchors(new Triggers(rest, anchor), anchor, graph, meter);
    if (extra == null) {
      graph.watch(dirty);
    }
  }

  @Override
  public int @Nullable [] any() {
    if (!cardinality.suffices(slots)) {
      return null;
    }
    // Nothing is known of what the extra condition depends on.
    boolean allDirty = dirty.takeAllDirty() || extra != null;
    for (IsolatedNodeFilter isolated : isolatedNodes) {
      allDirty |= isolated.hasNewCandidate(slots);
    }
    if (allDirty) {
      sweeping = true;
      wrapped = false;
      sweepEnd = sweepAt;
    }
    ItemSet anchors = dirty.anchors();
    do {
      for (int item = anchors.nextAround(cursor); item >= 0; item = anchors.nextAround(item)) {
        cursor = item;
        if (tryAnchor(item, firstEligible)) {
          return slots;
        }
        anchors.remove(item);
      }
    } while (sweep() || dirty.propagate());
    return null;
  }

  @Override
  public int @Nullable [] random(SplittableRandom random) {
    if (any() == null) {
      return null;
    }
    ReservoirSampler sampler = new ReservoirSampler(extra, random, slots.length);
    int limit = Slot.isNode(anchor) ? graph.nodeLimit() : graph.edgeLimit();
    for (int probe = 0; probe <= RANDOM_PROBES && sampler.sample() == null; probe++) {
      tryAnchor(probe < RANDOM_PROBES ? alive.nextAround(random.nextInt(limit)) : cursor, sampler);
    }
    return sampler.sample();
  }

  private boolean tryAnchor(int item, MatchVisitor visitor) {
    meter.tick();
    slots[anchor] = item;
    return alive.contains(item) && fromAnchor.find(slots, visitor);
  }

  /** Marks the next candidate of the sweep as dirty, and tells whether there was one. */
  private boolean sweep() {
    if (!sweeping) {
      return false;
    }
    int item = start.candidates().next(sweepAt);
    if (item < 0 && !wrapped) {
      wrapped = true;
      item = start.candidates().next(0);
    }
    sweeping = item >= 0 && !(wrapped && item >= sweepEnd);
    if (sweeping) {
      dirty.markDirty(start.slot(), item);
      sweepAt = item + 1;
    }
    return sweeping;
  }

  /** The best start in the part of the pattern that costs most to search; the rest is rescanned. */
  private static SearchStart hardestStart(Pattern pattern, HostGraph graph) {
    SearchStart hardest = null;
    BitSet seen = new BitSet();
    for (int node = 0; pattern.inner().binds(node); node += 2) {
      if (!seen.get(node)) {
        BitSet part = connectedPart(node, pattern);
        seen.or(part);
        List<SearchStart> starts = SearchStart.among(part.stream().toArray(), pattern, graph);
        SearchStart best = starts.get(SearchStart.cheapest(starts, graph));
        hardest = hardest == null || best.cost(graph) > hardest.cost(graph) ? best : hardest;
      }
    }
    return Objects.requireNonNull(hardest);
  }

  private static BitSet connectedPart(int node, Pattern pattern) {
    BitSet part = new BitSet();
    part.set(node);
    for (int size = 0; size < part.cardinality(); ) {
      size = part.cardinality();
      for (int i = 0; i < pattern.edges().size(); i++) {
        Pattern.Edge edge = pattern.edges().get(i);
        if (part.get(edge.source()) || part.get(edge.target())) {
          part.set(edge.source());
          part.set(edge.target());
          part.set(pattern.edgeSlot(i));
        }
      }
    }
    return part;
  }

  /** An edge is the better anchor: a node with many edges would be rescanned after each step. */
  private static int anchorAt(int start, Pattern pattern) {
    for (int i = 0; Slot.isNode(start) && i < pattern.edges().size(); i++) {
      if (pattern.edges().get(i).source() == start || pattern.edges().get(i).target() == start) {
        return pattern.edgeSlot(i);
      }
    }
    return start;
  }
}
