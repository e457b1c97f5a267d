package graft.internal.semantics.explore;

import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.rewrite.ApplicableMatches;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.satisfaction.Evaluators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link StateGraph} off a finished traversal, breadth first. The traversal stores neither
 * all steps nor their rules, so the steps are taken again. That work is bounded: the states that it
 * does not cover are left open.
 */
final class StateGraphBuilder {
  private static final long MOST_ITEMS = 2_000_000;
  private static final long MOST_SEARCH = 50_000_000;
  private static final List<String> SUB_COMPUTATION = List.of("enter", "succeeded", "failed");

  private final Traversal traversal;
  private final ResultGraphs results;
  private final StateSpace space;
  private final int most;
  private final HostGraph graph = new HostGraph();
  private final Evaluator evaluator;
  private final Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());
  private final Map<Rule, ApplicableMatches> matchers = new IdentityHashMap<>();
  private final PagedIntList configurations = new PagedIntList();
  private final Map<Integer, Integer> indices = new HashMap<>();
  private final Set<StateGraph.Move> moves = new LinkedHashSet<>();
  private long items;

  /** What is known so far of the state whose moves are being listed. */
  private static final class Draft {
    final int index;
    int result = -1;
    boolean violated;
    boolean open;
    boolean applies;

    Draft(int index) {
      this.index = index;
    }
  }

  StateGraphBuilder(Traversal traversal, ResultGraphs results, MatcherKind matcher, int most) {
    this.traversal = traversal;
    this.results = results;
    this.most = most;
    space = traversal.space;
    evaluator = Evaluators.of(graph, matcher, Budget.unlimited());
    evaluator.meter().setCeiling(MOST_SEARCH);
  }

  StateGraph build() {
    List<StateGraph.State> states = new ArrayList<>();
    if (space.size() > 0) {
      index(pastChecks(0));
    }
    while (states.size() < configurations.size()) {
      states.add(state(new Draft(states.size())));
    }
    return new StateGraph(List.copyOf(states), List.copyOf(moves));
  }

  private StateGraph.State state(Draft draft) {
    int configuration = configurations.get(draft.index);
    ProgramPoint point = space.point(configuration);
    HostGraph own = space.graphs.graph(space.graph(configuration));
    boolean searches =
        point.kind() == ProgramPoint.Kind.APPLY || point.kind() == ProgramPoint.Kind.TEST;
    boolean fails = false;
    if (!ends(configuration, draft)) {
      draft.open = !space.isExpanded(configuration);
      if (!draft.open && point.kind() == ProgramPoint.Kind.APPLY) {
        steps(point, own, draft);
      }
      if (!draft.open && !draft.applies) {
        passes(configuration, draft);
        fails = searches && point.depth() == 0 && point.failure() == null;
      }
    }
    return new StateGraph.State(
        own, point.depth() > 0, draft.result, fails, draft.violated, draft.open);
  }

  /** Notes a violation or a result at the configuration, and tells whether there is one. */
  private boolean ends(int configuration, Draft draft) {
    ProgramPoint point = space.point(configuration);
    if (traversal.violated.get(configuration)) {
      draft.violated = true;
      return true;
    }
    if (point.kind() != ProgramPoint.Kind.END || point.depth() > 0) {
      return false;
    }
    for (int i = 0; i < results.size() && draft.result < 0; i++) {
      draft.result =
          traversal.silent.results.get(results.origin(i)) == space.graph(configuration) ? i : -1;
    }
    return true;
  }

  /** The moves that apply no rule, all of which are stored. */
  private void passes(int configuration, Draft draft) {
    ProgramPoint point = space.point(configuration);
    for (int i = 0; i < space.moveCount(configuration); i++) {
      int move = space.move(configuration, i);
      if (move == StateSpace.NO_MOVE) {
        draft.open |= point.kind() != ProgramPoint.Kind.ENTER || i == 0;
        continue;
      }
      int target = pastChecks(move >>> 1);
      if (!ends(target, draft)) {
        String name =
            switch (point.kind()) {
              case ENTER -> SUB_COMPUTATION.get(i);
              case CHOOSE -> "or";
              case TEST -> "test";
              case APPLY, CHECK, END -> "no match";
            };
        add(draft, target, name, false);
      }
    }
  }

  private void steps(ProgramPoint point, HostGraph from, Draft draft) {
    ProgramPoint next = Objects.requireNonNull(point.success()).known();
    if (items > MOST_ITEMS) {
      draft.open = true;
      return;
    }
    graph.load(from);
    try {
      for (Rule rule : point.rules()) {
        Rewrite rewrite = new Rewrite(rule, graph);
        // Sorted, since the order of the matches depends on the matcher.
        Set<Integer> targets = new TreeSet<>();
        ApplicableMatches matches =
            matchers.computeIfAbsent(rule, key -> new ApplicableMatches(key, evaluator));
        draft.open |=
            matches.find(
                match -> {
                  targets.add(step(rewrite, match, next));
                  return items > MOST_ITEMS;
                });
        draft.applies |= !targets.isEmpty();
        draft.open |= targets.remove(-1);
        targets.forEach(target -> add(draft, pastChecks(target), rule.name(), true));
      }
    } catch (Meter.Exceeded tooMuch) {
      items = MOST_ITEMS + 1;
      draft.open = true;
    }
  }

  /** The configuration after a step, or -1 if the traversal stopped before it. */
  private int step(Rewrite rewrite, int[] match, @Nullable ProgramPoint next) {
    int checkpoint = graph.checkpoint();
    rewrite.apply(match);
    items += 1L + graph.nodeCount() + graph.edgeCount();
    int length = canonicaliser.encode(graph);
    int form = space.graphs.find(canonicaliser.bytes(), 0, length, canonicaliser.hash());
    graph.rollback(checkpoint);
    return next == null || !space.knows(form) ? -1 : space.find(next, form);
  }

  private int pastChecks(int configuration) {
    int at = configuration;
    while (space.point(at).kind() == ProgramPoint.Kind.CHECK
        && space.moveCount(at) == 1
        && space.move(at, 0) != StateSpace.NO_MOVE) {
      at = space.move(at, 0) >>> 1;
    }
    return at;
  }

  private void add(Draft draft, int target, String name, boolean step) {
    if (indices.containsKey(target) || configurations.size() < most) {
      moves.add(new StateGraph.Move(draft.index, index(target), name, step));
    } else {
      draft.open = true;
    }
  }

  private int index(int configuration) {
    if (indices.putIfAbsent(configuration, configurations.size()) == null) {
      configurations.add(configuration);
      items += space.graphs.length(space.graph(configuration));
    }
    return Objects.requireNonNull(indices.get(configuration));
  }
}
