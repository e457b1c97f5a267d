package graft.internal.semantics.explore;

import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The fewest steps to a broken contract, of which the paper's semantics, and so {@code reference},
 * says nothing. Needs a finite space.
 */
final class ShortestViolation {
  static final int NEVER = 1_000_000;

  /** The outcomes of a computation, each with the fewest steps that lead to it. */
  private static final class Meaning {
    final Map<CanonicalForm, Integer> results = new HashMap<>();
    final Map<CanonicalForm, Integer> breaks = new HashMap<>();
    boolean fail;
    int violation = NEVER;
  }

  /** What remains to be done, as numbers of commands and of the ensures that a break passes. */
  private record Configuration(List<Integer> rest, CanonicalForm graph) {}

  private record Move(Configuration target, int steps) {}

  private final Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());
  private final Map<Object, Integer> numbers = new IdentityHashMap<>();
  private final List<Object> tasks = new ArrayList<>();
  private final Map<Configuration, Meaning> meanings = new HashMap<>();

  /** The number of steps, or {@link #NEVER}. */
  static int steps(Command command, HostGraph graph) {
    ShortestViolation search = new ShortestViolation();
    return search.of(command, search.canonicaliser.of(graph)).violation;
  }

  private Meaning of(Command command, CanonicalForm graph) {
    Configuration start = then(List.of(command), List.of(), graph);
    if (!meanings.containsKey(start)) {
      meanings.put(start, compute(start));
    }
    return meanings.get(start);
  }

  private Meaning compute(Configuration start) {
    Meaning meaning = new Meaning();
    Map<Configuration, Integer> distances = new HashMap<>(Map.of(start, 0));
    for (Deque<Configuration> todo = new ArrayDeque<>(List.of(start)); !todo.isEmpty(); ) {
      Configuration at = todo.remove();
      int distance = distances.get(at);
      for (Move move : moves(at, distance, meaning)) {
        if (distance + move.steps < distances.getOrDefault(move.target, NEVER)) {
          distances.put(move.target, distance + move.steps);
          todo.add(move.target);
        }
      }
    }
    return meaning;
  }

  private List<Move> moves(Configuration at, int distance, Meaning meaning) {
    List<Move> moves = new ArrayList<>();
    CanonicalForm graph = at.graph;
    if (at.rest.isEmpty()) {
      meaning.results.merge(graph, distance, Math::min);
      return moves;
    }
    Object task = tasks.get(at.rest.get(0));
    List<Integer> rest = at.rest.subList(1, at.rest.size());
    Consumer<List<?>> pass = next -> moves.add(new Move(then(next, rest, graph), 0));
    List<Contract> due =
        task instanceof Command.Assert a
            ? List.of(a.contract())
            : task instanceof Command.Loop l
                ? l.invariants()
                : task instanceof Contract c ? List.of(c) : List.of();
    if (due.stream().anyMatch(contract -> isViolated(contract, graph, distance, meaning))) {
      return moves;
    } else if (task instanceof Command.Apply apply) {
      for (Rule rule : apply.rules()) {
        Definitions.derivations(graph.graph(), rule)
            .forEach(
                d -> moves.add(new Move(new Configuration(rest, canonicaliser.of(d.result())), 1)));
      }
      meaning.fail |= moves.isEmpty();
    } else if (task instanceof Command.Sequence sequence) {
      pass.accept(sequence.parts());
    } else if (task instanceof Command.Choice choice) {
      choice.options().forEach(option -> pass.accept(List.of(option)));
    } else if (task instanceof Command.Call call) {
      Program program = call.program();
      pass.accept(
          Stream.of(program.requires(), List.of(program.body()), program.ensures())
              .flatMap(List::stream)
              .toList());
    } else if (task instanceof Command.Break) {
      if (rest.stream()
          .noneMatch(
              n -> tasks.get(n) instanceof Contract c && isViolated(c, graph, distance, meaning))) {
        meaning.breaks.merge(graph, distance, Math::min);
      }
    } else if (task instanceof Command.Branch branch) {
      Meaning guard = premise(branch.guard(), graph, distance, meaning);
      guard.results.forEach(
          (result, steps) ->
              moves.add(
                  branch.keepsGuard()
                      ? new Move(then(List.of(branch.then()), rest, result), steps)
                      : new Move(then(List.of(branch.then()), rest, graph), 0)));
      if (guard.fail) {
        pass.accept(List.of(branch.otherwise()));
      }
    } else if (task instanceof Command.Loop loop) {
      Meaning body = premise(loop.body(), graph, distance, meaning);
      body.results.forEach(
          (result, steps) -> moves.add(new Move(new Configuration(at.rest, result), steps)));
      body.breaks.forEach(
          (result, steps) -> {
            if (due.stream().noneMatch(c -> isViolated(c, result, distance + steps, meaning))) {
              moves.add(new Move(new Configuration(rest, result), steps));
            }
          });
      if (body.fail) {
        pass.accept(List.of());
      }
    } else {
      pass.accept(List.of());
    }
    return moves;
  }

  private Meaning premise(Command command, CanonicalForm graph, int distance, Meaning outer) {
    Meaning inner = of(command, graph);
    outer.violation = Math.min(outer.violation, distance + inner.violation);
    return inner;
  }

  private static boolean isViolated(
      Contract contract, CanonicalForm graph, int distance, Meaning meaning) {
    if (contract == null || Definitions.holds(graph.graph(), contract.condition())) {
      return false;
    }
    meaning.violation = Math.min(meaning.violation, distance);
    return true;
  }

  private Configuration then(List<?> first, List<Integer> rest, CanonicalForm graph) {
    List<Integer> all = new ArrayList<>();
    for (Object task : first) {
      if (numbers.putIfAbsent(task, tasks.size()) == null) {
        tasks.add(task);
      }
      all.add(numbers.get(task));
    }
    all.addAll(rest);
    return new Configuration(all, graph);
  }
}
