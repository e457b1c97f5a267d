package graft.internal.semantics.explore;

import graft.internal.semantics.canon.FormReader;
import graft.internal.semantics.canon.SymmetryReduction;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.explore.Expansion.Verdict;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rewrite.ApplicableMatches;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.run.Observer;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.satisfaction.Evaluators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks contracts and applies rules on a working graph of its own. It only reads the state space.
 */
public final class StateExpander {
  private static final int MOST_WAITING = 256;

  final SuccessorCollector successors;

  private final HostGraph graph = new HostGraph();
  private final FormReader reader = new FormReader();
  private final Evaluator evaluator;
  private final Observer observer;
  private final Map<Rule, ApplicableMatches> matchers = new IdentityHashMap<>();
  private final Map<Integer, List<RuleSite>> sites = new HashMap<>();
  private final SymmetryReduction symmetry;
  private long stepsLeft;

  /** One rule at one point. It notes each match, and stops the search when no steps are left. */
  private final class RuleSite implements MatchVisitor {
    private final ApplicableMatches matches;
    private final Rewrite rewrite;
    private final int nodes;
    private final int width;

    /** Steps wait until the search is over, or Java would compile them into each of its loops. */
    private final int[][] matched = new int[MOST_WAITING][];

    private int waiting;
    private final Observer.@Nullable RuleObserver ruleObserver;

    RuleSite(Rule rule, List<Contract> inForce) {
      matches = matchers.computeIfAbsent(rule, key -> new ApplicableMatches(key, evaluator));
      rewrite = new Rewrite(rule, graph);
      nodes = rule.left().nodes().size();
      width = rule.left().inner().width();
      ruleObserver = observer.watch(rule, inForce);
    }

    @Override
    public boolean stopsAt(int[] match) {
      if (symmetry.isRedundant(match, nodes)) {
        successors.count(graph);
      } else {
        if (waiting == matched.length) {
          takeWaitingSteps();
        }
        if (matched[waiting] == null) {
          matched[waiting] = new int[width];
        }
        System.arraycopy(match, 0, matched[waiting++], 0, width);
      }
      return successors.steps() + waiting > stepsLeft;
    }

    private void takeWaitingSteps() {
      for (int i = 0; i < waiting; i++) {
        step(matched[i]);
      }
      waiting = 0;
    }

    private void step(int[] match) {
      if (ruleObserver != null) {
        ruleObserver.beforeStep(match);
      }
      int checkpoint = graph.checkpoint();
      symmetry.beforeStep();
      rewrite.apply(match);
      boolean duplicate = symmetry.isDuplicate();
      if (ruleObserver != null) {
        ruleObserver.afterStep();
      }
      if (duplicate) {
        successors.count(graph);
      } else {
        successors.add(graph);
      }
      graph.rollback(checkpoint);
    }

    boolean applies() {
      boolean applies = matches.find(match -> true);
      if (ruleObserver != null) {
        ruleObserver.searched(applies);
      }
      return applies;
    }

    void takeEveryStep() {
      long before = successors.steps();
      boolean complete = before <= stepsLeft && !matches.find(this);
      takeWaitingSteps();
      if (complete && ruleObserver != null) {
        ruleObserver.searched(successors.steps() > before);
        ruleObserver.exhausted();
      }
    }
  }

  public StateExpander(Settings settings) {
    successors = new SuccessorCollector(settings.budget());
    symmetry = successors.canonicaliser.follow(graph);
    evaluator = Evaluators.of(graph, settings.matcher(), settings.budget());
    observer = settings.observers().observe(evaluator);
  }

  /** Starts on a batch, during which nobody adds to the table of known graphs. */
  public void use(FormTable known) {
    successors.use(known);
  }

  /** The graph is the form at the offset. Takes at most one step more than {@code allowedSteps}. */
  public Expansion expand(ProgramPoint point, byte[] form, int offset, long allowedSteps) {
    stepsLeft = allowedSteps;
    List<Contract> contracts = point.contracts();
    if (!contracts.isEmpty() || !point.rules().isEmpty()) {
      reader.read(form, offset, graph);
    }
    for (int i = 0; i < contracts.size(); i++) {
      if (!observer.holds(contracts.get(i))) {
        return successors.finish(Verdict.VIOLATED);
      }
    }
    if (point.kind() == ProgramPoint.Kind.APPLY && !point.rules().isEmpty()) {
      symmetry.start();
    }
    for (RuleSite site : sites(point)) {
      if (point.kind() == ProgramPoint.Kind.APPLY) {
        site.takeEveryStep();
      } else if (site.applies()) {
        return successors.finish(Verdict.APPLIES);
      }
    }
    return successors.finish(successors.steps() > 0 ? Verdict.APPLIES : Verdict.NO_MATCH);
  }

  private List<RuleSite> sites(ProgramPoint point) {
    List<RuleSite> found = sites.get(point.number());
    if (found == null) {
      found = new ArrayList<>();
      for (Rule rule : point.rules()) {
        found.add(new RuleSite(rule, point.inForce()));
      }
      sites.put(point.number(), found);
    }
    return found;
  }
}
