package graft.internal.contracts.mso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.contracts.mso.MsoFormula.Domain;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CondTest {
  private static final List<String> NAMES = List.of("x", "y", "z", "u");

  @Test
  void aSentenceAndItsTranslationHoldOnTheSameGraphs() {
    int held = 0;
    int tried = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Generator generator = new Generator(seed);
      MsoFormula sentence = formula(generator, Map.of(), 5);
      Condition condition = Cond.of(sentence);
      for (int i = 0; i < 4; i++, tried++) {
        HostGraph graph = generator.graph(3, 3);
        boolean holds = holds(graph, sentence, Map.of());
        assertThat(Definitions.holds(graph, condition)).as("seed %d", seed).isEqualTo(holds);
        held += holds ? 1 : 0;
      }
    }
    assertThat(held).isBetween(tried / 4, 3 * tried / 4);
  }

  @Test
  void refusesATranslationThatIsTooLarge() {
    MsoFormula formula = new MsoFormula.Truth(true);
    for (int i = 0; i < 30; i++) {
      formula = new MsoFormula.Exists("e" + i, Domain.E, formula);
    }
    MsoFormula sentence = formula;
    assertThatThrownBy(() -> Cond.of(sentence)).isInstanceOf(Cond.TooManyCases.class);
  }

  private static MsoFormula formula(Generator generator, Map<String, Domain> scope, int depth) {
    Random random = generator.random();
    if (depth == 0) {
      return atom(generator, scope);
    } else if (scope.size() < 2 || random.nextInt(3) == 0) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      Domain domain = Domain.values()[random.nextInt(6) % 4];
      MsoFormula body = formula(generator, with(scope, name, domain), depth - 1);
      MsoFormula some = new MsoFormula.Exists(name, domain, body);
      return random.nextBoolean() ? some : new MsoFormula.Not(some);
    }
    MsoFormula left = formula(generator, scope, depth - 1);
    MsoFormula right = formula(generator, scope, random.nextInt(depth));
    return switch (random.nextInt(4)) {
      case 0 -> new MsoFormula.Not(left);
      case 1 -> new MsoFormula.And(List.of(left, right));
      case 2 -> new MsoFormula.Or(List.of(left, right));
      default -> new MsoFormula.Iff(left, right);
    };
  }

  private static MsoFormula atom(Generator generator, Map<String, Domain> scope) {
    Random random = generator.random();
    Sort sort = random.nextInt(3) == 0 ? Sort.EDGE : Sort.NODE;
    List<MsoFormula.Expression> items = new ArrayList<>();
    List<String> sets = new ArrayList<>();
    scope.forEach(
        (name, domain) -> {
          if (domain.sort() == sort && domain.isSet()) {
            sets.add(name);
          } else if (domain.sort() == sort) {
            items.add(new MsoFormula.Variable(name));
          } else if (domain == Domain.E) {
            items.addAll(List.of(new MsoFormula.SourceOf(name), new MsoFormula.TargetOf(name)));
          }
        });
    if (items.isEmpty()) {
      return new MsoFormula.Truth(random.nextBoolean());
    }
    MsoFormula.Expression item = items.get(random.nextInt(items.size()));
    if (!sets.isEmpty() && random.nextBoolean()) {
      return new MsoFormula.Member(item, sets.get(random.nextInt(sets.size())));
    }
    return random.nextInt(3) == 0
        ? new MsoFormula.Labelled(item, PackedLabel.label(generator.packed(sort)))
        : new MsoFormula.Equal(item, items.get(random.nextInt(items.size())));
  }

  @Test
  void equationsPruneBeforeTheVariablesBetweenAreBound() {
    List<MsoFormula> chain = new ArrayList<>();
    for (int i = 1; i < 20; i++) {
      chain.add(MsoFormulas.same("v" + i, "v" + (i - 1)));
    }
    MsoFormula formula = MsoFormulas.and(chain);
    for (int i = 19; i >= 0; i--) {
      formula = new MsoFormula.Exists("v" + i, Domain.V, formula);
    }
    assertThat(((Condition.Exists) Cond.of(formula)).body()).isEqualTo(Condition.TRUE);
  }

  static boolean holds(HostGraph graph, MsoFormula sentence) {
    return holds(graph, sentence, Map.of());
  }

  /** A variable's value is an item's number, or a set of them as bits. */
  private record Value(Sort sort, int number) {}

  private static boolean holds(HostGraph graph, MsoFormula formula, Map<String, Value> values) {
    if (formula instanceof MsoFormula.Equal equal) {
      return value(graph, equal.left(), values).equals(value(graph, equal.right(), values));
    } else if (formula instanceof MsoFormula.Labelled test) {
      Value item = value(graph, test.item(), values);
      return PackedLabel.label(graph.packed(item.sort(), item.number())).equals(test.label());
    } else if (formula instanceof MsoFormula.Member member) {
      int item = value(graph, member.item(), values).number();
      return (values.get(member.set()).number() >> item & 1) == 1;
    } else if (formula instanceof MsoFormula.Not not) {
      return !holds(graph, not.operand(), values);
    } else if (formula instanceof MsoFormula.And and) {
      return and.operands().stream().allMatch(operand -> holds(graph, operand, values));
    } else if (formula instanceof MsoFormula.Or or) {
      return or.operands().stream().anyMatch(operand -> holds(graph, operand, values));
    } else if (formula instanceof MsoFormula.Iff iff) {
      return holds(graph, iff.left(), values) == holds(graph, iff.right(), values);
    } else if (formula instanceof MsoFormula.Exists exists) {
      Sort sort = exists.domain().sort();
      List<Integer> items = Definitions.items(graph, sort);
      int limit = sort == Sort.NODE ? graph.nodeLimit() : graph.edgeLimit();
      Stream<Integer> range =
          exists.domain().isSet() ? IntStream.range(0, 1 << limit).boxed() : items.stream();
      return range.anyMatch(
          n -> holds(graph, exists.body(), with(values, exists.variable(), new Value(sort, n))));
    }
    return ((MsoFormula.Truth) formula).value();
  }

  private static Value value(
      HostGraph graph, MsoFormula.Expression item, Map<String, Value> values) {
    if (item instanceof MsoFormula.SourceOf end) {
      return new Value(Sort.NODE, graph.source(values.get(end.edge()).number()));
    } else if (item instanceof MsoFormula.TargetOf end) {
      return new Value(Sort.NODE, graph.target(values.get(end.edge()).number()));
    }
    return values.get(((MsoFormula.Variable) item).name());
  }

  private static <T> Map<String, T> with(Map<String, T> map, String name, T value) {
    Map<String, T> wider = new TreeMap<>(map);
    wider.put(name, value);
    return wider;
  }
}
