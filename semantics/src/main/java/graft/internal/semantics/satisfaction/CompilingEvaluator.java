package graft.internal.semantics.satisfaction;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchMonitor;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.IncrementalMatchMonitor;
import graft.internal.semantics.match.MatchEnvironment;
import graft.internal.semantics.match.Matcher;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.match.SlotUsage;
import graft.internal.semantics.path.Paths;
import graft.internal.semantics.satisfaction.sets.SetQuantifier;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles conditions into checks, each shared subterm once, that work in one array of slots. */
public final class CompilingEvaluator implements Evaluator, MatchEnvironment {

  private record Compiled(Context context, CompiledCondition check) {}

  private final HostGraph graph;
  private final Meter meter;
  private final Paths paths;
  private final MatcherKind kind;
  private final Matcher matcher;
  private final Map<Condition, SlotUsage> footprints = new IdentityHashMap<>();
  private final Map<Condition, Compiled> compiled = new IdentityHashMap<>();
  private final Map<Condition, CompiledCondition> closed = new IdentityHashMap<>();
  private final Map<Constraint, MemoisedCondition> constraints = new IdentityHashMap<>();

  public CompilingEvaluator(HostGraph graph, MatcherKind kind, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    this.kind = kind;
    paths = new Paths(graph, meter);
    matcher = Matcher.of(kind, this);
  }

  @Override
  public HostGraph graph() {
    return graph;
  }

  @Override
  public Meter meter() {
    return meter;
  }

  @Override
  public Paths paths() {
    return paths;
  }

  @Override
  public CompiledCondition compile(Condition condition, Context context) {
    CompiledCondition check = inPlace(condition, context);
    int[] own = slotsFor(condition, context);
    int width = context.width();
    return slots -> check.holds(copy(slots, own, width));
  }

  @Override
  public MatchSearch search(MatchQuery query) {
    MatchSearch search = matcher.search(query);
    int[] own = slotsFor(query.filter(), query.pattern().inner());
    int width = query.pattern().context().width();
    return (slots, accept) -> search.find(copy(slots, own, width), accept);
  }

  @Override
  public MatchFinder finder(MatchQuery query, @Nullable CompiledCondition extra) {
    return matcher.finder(query, slotsFor(query.filter(), query.pattern().inner()), extra);
  }

  @Override
  public MatchMonitor monitor(MatchQuery query) {
    return kind == MatcherKind.PLAN && !query.pattern().isEmpty()
        ? new IncrementalMatchMonitor(
            query, slotsFor(query.filter(), query.pattern().inner()), this)
        : finder(query, null)::any;
  }

  @Override
  public boolean holds(Condition constraint) {
    CompiledCondition check = closed.get(constraint);
    if (check == null) {
      check = compile(constraint, Context.EMPTY);
      closed.put(constraint, check);
    }
    return check.holds(MatchSearch.NO_CONTEXT);
  }

  @Override
  public SlotUsage footprint(Condition condition) {
    SlotUsage footprint = footprints.get(condition);
    if (footprint == null) {
      footprint = SlotUsage.of(condition, this::footprint);
      footprints.put(condition, footprint);
    }
    return footprint;
  }

  @Override
  public CompiledCondition inPlace(Condition located, Context context) {
    Condition condition = Conditions.bare(located);
    Compiled known = compiled.get(condition);
    if (known != null
        && known.context.nodes() == context.nodes()
        && known.context.edges() == context.edges()) {
      return known.check;
    }
    CompiledCondition check = translate(condition, context);
    if (context.nodes() == 0) {
      check = new MemoisedCondition(check, graph, MatchSearch.NO_CONTEXT, 0);
    }
    compiled.put(condition, new Compiled(context, check));
    return check;
  }

  private CompiledCondition translate(Condition condition, Context context) {
    if (condition instanceof Condition.Not not) {
      CompiledCondition operand = inPlace(not.operand(), context);
      return slots -> !operand.holds(slots);
    } else if (condition instanceof Condition.And || condition instanceof Condition.Or) {
      return junction(condition, context);
    } else if (condition instanceof Condition.Iff iff) {
      CompiledCondition left = inPlace(iff.left(), context);
      CompiledCondition right = inPlace(iff.right(), context);
      return slots -> {
        meter.tick();
        return left.holds(slots) == right.holds(slots);
      };
    } else if (condition instanceof Condition.Exists exists) {
      Condition cases = PathQuantifiers.split(exists);
      if (cases != null) {
        return junction(cases, context);
      }
      MatchSearch search =
          matcher.search(new MatchQuery(exists.pattern(), PathQuantifiers.withComponent(exists)));
      return slots -> search.find(slots, MatchVisitor.FIRST);
    } else if (condition instanceof Condition.ExistsSet exists) {
      return new SetQuantifier(exists, context, this);
    } else if (condition instanceof Condition.ConstraintRef use) {
      return use(use);
    }
    return AtomCompiler.compile(condition, this);
  }

  private CompiledCondition junction(Condition junction, Context context) {
    boolean decisive = junction instanceof Condition.Or;
    List<Condition> parts = Conditions.children(junction);
    CompiledCondition[] operands = new CompiledCondition[parts.size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = inPlace(parts.get(i), context);
    }
    return slots -> {
      meter.tick();
      for (CompiledCondition operand : operands) {
        if (operand.holds(slots) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    };
  }

  private CompiledCondition use(Condition.ConstraintRef use) {
    Constraint constraint = use.constraint();
    MemoisedCondition known = constraints.get(constraint);
    if (known == null) {
      Context context = constraint.context();
      known =
          new MemoisedCondition(
              inPlace(constraint.body(), context),
              graph,
              slotsFor(constraint.body(), context),
              context.nodes());
      constraints.put(constraint, known);
    }
    return known.on(use.arguments());
  }

  private int[] slotsFor(Condition condition, Context context) {
    return new int[Math.max(context.width(), footprint(condition).width())];
  }

  private static int[] copy(int[] from, int[] to, int width) {
    System.arraycopy(from, 0, to, 0, Math.min(width, from.length));
    return to;
  }
}
