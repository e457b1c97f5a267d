package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded conditions that are mostly about sets, with alternation and shared subterms. */
final class SetConditions {
  private final Random random;
  private final Map<List<Object>, Condition> last = new HashMap<>();

  SetConditions(Random random) {
    this.random = random;
  }

  Condition.ExistsSet next(Context context, int depth) {
    return overSet(context, List.of(), depth);
  }

  private Condition.ExistsSet overSet(Context context, List<Sort> sets, int depth) {
    Sort sort = random.nextInt(4) == 0 ? Sort.EDGE : Sort.NODE;
    List<Sort> inner = Stream.concat(sets.stream(), Stream.of(sort)).toList();
    return new Condition.ExistsSet(sets.size(), sort, "X", any(context, inner, depth));
  }

  private Condition any(Context context, List<Sort> sets, int depth) {
    List<Object> place = List.of(context, sets);
    Condition condition = last.get(place);
    if (condition == null || random.nextInt(6) != 0) {
      condition = fresh(context, sets, depth);
      last.put(place, condition);
    }
    return random.nextBoolean() ? condition : new Condition.Not(condition);
  }

  private Condition fresh(Context context, List<Sort> sets, int depth) {
    if (depth <= 0) {
      return context.nodes() == 0 ? overPattern(context, sets, 1) : atom(context, sets);
    }
    Supplier<Condition> part = () -> any(context, sets, depth - 1 - random.nextInt(2));
    return switch (random.nextInt(9)) {
      case 0, 1 -> new Condition.And(List.of(part.get(), part.get(), part.get()));
      case 2 -> new Condition.Or(List.of(part.get(), part.get()));
      case 3 -> new Condition.Iff(part.get(), part.get());
      case 4, 5, 6 -> sets.size() < 3 ? overSet(context, sets, depth - 1) : part.get();
      default -> context.nodes() < 3 ? overPattern(context, sets, depth) : part.get();
    };
  }

  private Condition overPattern(Context context, List<Sort> sets, int depth) {
    int nodes = context.nodes() == 0 ? 1 + random.nextInt(2) : random.nextInt(2);
    int all = context.nodes() + nodes;
    Pattern.Edge edge =
        Examples.edge(random.nextInt(all), random.nextInt(all), random.nextBoolean());
    Pattern pattern =
        nodes == 0 || random.nextInt(3) == 0
            ? Examples.pattern(context.nodes(), context.edges(), nodes, edge)
            : Examples.pattern(context.nodes(), context.edges(), nodes);
    Condition body = any(pattern.inner(), sets, depth - 1);
    Condition other = any(pattern.inner(), sets, 0);
    return new Condition.Exists(
        pattern,
        switch (random.nextInt(3)) {
          case 0 -> new Condition.Iff(body, other);
          case 1 -> new Condition.And(List.of(body, other));
          default -> body;
        });
  }

  private Condition atom(Context context, List<Sort> sets) {
    int set = random.nextInt(sets.size());
    int node = Slot.node(random.nextInt(context.nodes()));
    if (random.nextInt(8) == 0 || (sets.get(set) == Sort.EDGE && context.edges() == 0)) {
      return new Condition.HasLabel(node, LabelSpec.of(Label.BLANK));
    }
    return new Condition.Member(
        sets.get(set) == Sort.NODE ? node : Slot.edge(random.nextInt(context.edges())), set);
  }
}
