package graft.internal.semantics.satisfaction;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchMonitor;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.IncrementalMatchMonitor;
import graft.internal.semantics.match.MatchEnvironment;
import graft.internal.semantics.match.Matcher;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.match.SlotUsage;
import graft.internal.semantics.path.PathQueries;
import graft.internal.semantics.path.Reachability;
import graft.internal.semantics.satisfaction.sets.SetQuantifier;
import graft.internal.semantics.term.Comparison;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles conditions into closures, each shared subterm once, that work in one array of slots. */
public class CompilingEvaluator implements Evaluator, MatchEnvironment {
  private record Entry(Context context, CompiledCondition compiled) {}

  private final HostGraph graph;
  private final Meter meter;
  private final PathQueries paths;
  private final MatcherKind kind;
  private final Matcher matcher;
  private final Map<Condition, SlotUsage> slotUsages = new IdentityHashMap<>();
  private final Map<Condition, Entry> entries = new IdentityHashMap<>();
  private final Map<Condition, CompiledCondition> closed = new IdentityHashMap<>();
  private final Map<Constraint, MemoisedCondition> constraints = new IdentityHashMap<>();

  public CompilingEvaluator(HostGraph graph, MatcherKind kind, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    this.kind = kind;
    paths = new PathQueries(graph, meter);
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
  public PathQueries paths() {
    return paths;
  }

  @Override
  public CompiledCondition compile(Condition condition, Context context) {
    CompiledCondition compiled = inPlace(condition, context);
    int[] own = slotsFor(condition, context);
    int width = context.width();
    return slots -> compiled.holds(copy(slots, own, width));
  }

  @Override
  public MatchSearch search(MatchQuery query) {
    MatchSearch search = matcher.search(query);
    int[] own = slotsFor(query.filter(), query.pattern().inner());
    int width = query.pattern().context().width();
    return (slots, visitor) -> search.find(copy(slots, own, width), visitor);
  }

  @Override
  public MatchSearch anchored(Pattern pattern, int anchor) {
    return Matcher.anchored(new MatchQuery(pattern, Condition.TRUE), anchor, this);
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
    CompiledCondition compiled = closed.get(constraint);
    if (compiled == null) {
      compiled = compile(constraint, Context.EMPTY);
      closed.put(constraint, compiled);
    }
    return compiled.holds(MatchSearch.NO_CONTEXT);
  }

  @Override
  public SlotUsage slotUsage(Condition condition) {
    SlotUsage usage = slotUsages.get(condition);
    if (usage == null) {
      usage = SlotUsage.of(condition, this::slotUsage);
      slotUsages.put(condition, usage);
    }
    return usage;
  }

  @Override
  public CompiledCondition inPlace(Condition located, Context context) {
    Condition condition = Conditions.bare(located);
    Entry known = entries.get(condition);
    if (known != null
        && known.context.nodes() == context.nodes()
        && known.context.edges() == context.edges()) {
      return known.compiled;
    }
    CompiledCondition compiled = translate(condition, context);
    if (context.nodes() == 0) {
      compiled = new MemoisedCondition(compiled, graph, MatchSearch.NO_CONTEXT);
    }
    entries.put(condition, new Entry(context, compiled));
    return compiled;
  }

  private CompiledCondition translate(Condition condition, Context context) {
    return switch (condition.kind()) {
      case TRUTH -> Conditions.is(condition, true) ? CompiledCondition.ALWAYS : slots -> false;
      case NOT -> {
        CompiledCondition operand = inPlace(((Condition.Not) condition).operand(), context);
        yield slots -> !operand.holds(slots);
      }
      case AND, OR -> junction(condition, context);
      case IFF -> iff((Condition.Iff) condition, context);
      case EXISTS -> exists((Condition.Exists) condition, context);
      case EXISTS_SET -> new SetQuantifier((Condition.ExistsSet) condition, context, this);
      case MEMBER -> throw new IllegalArgumentException("a set variable is free");
      case PATH -> path((Condition.Path) condition);
      case HAS_LABEL -> hasLabel((Condition.HasLabel) condition);
      case DIRECTED -> directed((Condition.Directed) condition);
      case COMPARE -> Comparison.of((Condition.Compare) condition, graph, meter);
      case CONSTRAINT_REF -> use((Condition.ConstraintRef) condition);
      case LOCATED -> translate(Conditions.bare(condition), context);
    };
  }

  private CompiledCondition iff(Condition.Iff iff, Context context) {
    CompiledCondition left = inPlace(iff.left(), context);
    CompiledCondition right = inPlace(iff.right(), context);
    return slots -> {
      meter.tick();
      return left.holds(slots) == right.holds(slots);
    };
  }

  private CompiledCondition exists(Condition.Exists exists, Context context) {
    Condition cases = PathQuantifierRewrites.split(exists);
    if (cases != null) {
      return junction(cases, context);
    }
    MatchSearch search =
        matcher.search(
            new MatchQuery(exists.pattern(), PathQuantifierRewrites.withComponent(exists)));
    return slots -> search.find(slots, MatchVisitor.FIRST);
  }

  private CompiledCondition path(Condition.Path path) {
    Reachability reachability = paths.of(path);
    return slots -> {
      reachability.bar(slots);
      return reachability.reaches(slots[path.from()], slots[path.to()]);
    };
  }

  private CompiledCondition hasLabel(Condition.HasLabel has) {
    Sort sort = Slot.sort(has.item());
    long mask = has.spec().mask();
    long bits = has.spec().bits();
    return slots -> (graph.packed(sort, slots[has.item()]) & mask) == bits;
  }

  private CompiledCondition directed(Condition.Directed directed) {
    return slots ->
        graph.source(slots[directed.edge()]) == slots[directed.source()]
            && graph.target(slots[directed.edge()]) == slots[directed.target()];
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
              inPlace(constraint.body(), context), graph, slotsFor(constraint.body(), context));
      constraints.put(constraint, known);
    }
    return known.on(use.arguments());
  }

  private int[] slotsFor(Condition condition, Context context) {
    return new int[Math.max(context.width(), slotUsage(condition).width())];
  }

  private static int[] copy(int[] from, int[] to, int width) {
    System.arraycopy(from, 0, to, 0, Math.min(width, from.length));
    return to;
  }
}
