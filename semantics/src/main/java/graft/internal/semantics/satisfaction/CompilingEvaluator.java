package graft.internal.semantics.satisfaction;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.Check;
import graft.internal.semantics.match.Finder;
import graft.internal.semantics.match.Footprint;
import graft.internal.semantics.match.Lookout;
import graft.internal.semantics.match.Matcher;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.match.Query;
import graft.internal.semantics.match.Search;
import graft.internal.semantics.match.Workspace;
import graft.internal.semantics.path.Paths;
import graft.internal.semantics.satisfaction.sets.SetQuantifier;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles conditions into checks, each shared subterm once, that work in one array of slots. */
final class CompilingEvaluator implements Evaluator, Workspace {

  private record Compiled(Context context, Check check) {}

  private final HostGraph graph;
  private final Meter meter;
  private final Paths paths;
  private final MatcherKind kind;
  private final Matcher matcher;
  private final Map<Condition, Footprint> footprints = new IdentityHashMap<>();
  private final Map<Condition, Compiled> compiled = new IdentityHashMap<>();
  private final Map<Condition, Check> closed = new IdentityHashMap<>();
  private final Map<Constraint, Remembered> constraints = new IdentityHashMap<>();

  CompilingEvaluator(HostGraph graph, MatcherKind kind, Meter meter) {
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
  public Check compile(Condition condition, Context context) {
    Check check = inPlace(condition, context);
    int[] own = slotsFor(condition, context);
    int width = context.width();
    return slots -> check.holds(copy(slots, own, width));
  }

  @Override
  public Search search(Query query) {
    Search search = matcher.search(query);
    int[] own = slotsFor(query.filter(), query.pattern().inner());
    int width = query.pattern().context().width();
    return (slots, accept) -> search.find(copy(slots, own, width), accept);
  }

  @Override
  public Finder finder(Query query, @Nullable Check extra) {
    return matcher.finder(query, slotsFor(query.filter(), query.pattern().inner()), extra);
  }

  @Override
  public Lookout lookout(Query query) {
    return kind == MatcherKind.PLAN && !query.pattern().isEmpty()
        ? Lookout.incremental(query, slotsFor(query.filter(), query.pattern().inner()), this)
        : finder(query, null)::any;
  }

  @Override
  public boolean holds(Condition constraint) {
    Check check = closed.get(constraint);
    if (check == null) {
      check = compile(constraint, Context.EMPTY);
      closed.put(constraint, check);
    }
    return check.holds(Search.NO_CONTEXT);
  }

  @Override
  public Footprint footprint(Condition condition) {
    Footprint footprint = footprints.get(condition);
    if (footprint == null) {
      footprint = Footprint.of(condition, this::footprint);
      footprints.put(condition, footprint);
    }
    return footprint;
  }

  @Override
  public Check inPlace(Condition located, Context context) {
    Condition condition = Conditions.bare(located);
    Compiled known = compiled.get(condition);
    if (known != null
        && known.context.nodes() == context.nodes()
        && known.context.edges() == context.edges()) {
      return known.check;
    }
    Check check = translate(condition, context);
    if (context.nodes() == 0) {
      check = new Remembered(check, graph, Search.NO_CONTEXT, 0);
    }
    compiled.put(condition, new Compiled(context, check));
    return check;
  }

  private Check translate(Condition condition, Context context) {
    if (condition instanceof Condition.Not not) {
      Check operand = inPlace(not.operand(), context);
      return slots -> !operand.holds(slots);
    } else if (condition instanceof Condition.And || condition instanceof Condition.Or) {
      return junction(condition, context);
    } else if (condition instanceof Condition.Iff iff) {
      Check left = inPlace(iff.left(), context);
      Check right = inPlace(iff.right(), context);
      return slots -> {
        meter.tick();
        return left.holds(slots) == right.holds(slots);
      };
    } else if (condition instanceof Condition.Exists exists) {
      Condition cases = PathQuantifiers.split(exists);
      if (cases != null) {
        return junction(cases, context);
      }
      Search search =
          matcher.search(new Query(exists.pattern(), PathQuantifiers.withComponent(exists)));
      return slots -> search.find(slots, Check.ALWAYS);
    } else if (condition instanceof Condition.ExistsSet exists) {
      return new SetQuantifier(exists, context, this);
    } else if (condition instanceof Condition.Use use) {
      return use(use);
    }
    return Atoms.compile(condition, this);
  }

  private Check junction(Condition junction, Context context) {
    boolean decisive = junction instanceof Condition.Or;
    List<Condition> parts = Conditions.children(junction);
    Check[] operands = new Check[parts.size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = inPlace(parts.get(i), context);
    }
    return slots -> {
      meter.tick();
      for (Check operand : operands) {
        if (operand.holds(slots) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    };
  }

  private Check use(Condition.Use use) {
    Constraint constraint = use.constraint();
    Remembered known = constraints.get(constraint);
    if (known == null) {
      Context context = constraint.context();
      known =
          new Remembered(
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
