package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds {@code std} against textbook algorithms on an adjacency matrix. */
class LibraryTest {
  @Test
  void eachConstraintAgreesWithADirectAlgorithm() {
    Declarations library = Texts.load("import \"std\"");
    Set<String> outcomes = new HashSet<>();
    for (int seed = 0; seed < 300; seed++) {
      HostGraph graph = new Generator(seed).graph(4, 5);
      Map<String, Boolean> expected = properties(graph);
      assertThat(library.constraints().keySet()).isEqualTo(expected.keySet());
      expected.forEach(
          (name, holds) -> {
            assertThat(Definitions.holds(graph, library.constraints().get(name).value().body()))
                .as("%s on %s", name, Definitions.describe(graph))
                .isEqualTo(holds);
            outcomes.add(name + holds);
          });
    }
    assertThat(outcomes).hasSize(2 * library.constraints().size());
  }

  @Test
  void fourMutualNeighboursNeedFourColours() {
    Condition colourable = Loader.condition(Texts.load("import \"std\""), "c", "three_colourable");
    String almost = "(a)->(b)->(c)->(d)->(a)->(c)";
    assertThat(Definitions.holds(Texts.graph(almost), colourable)).isTrue();
    assertThat(Definitions.holds(Texts.graph(almost + " (b)->(d)"), colourable)).isFalse();
  }

  private static Map<String, Boolean> properties(HostGraph graph) {
    List<Integer> nodes = Definitions.items(graph, Sort.NODE);
    int n = nodes.size();
    boolean[][] forward = new boolean[n][n];
    boolean[][] either = new boolean[n][n];
    boolean simple = true;
    for (int edge : Definitions.items(graph, Sort.EDGE)) {
      int s = nodes.indexOf(graph.source(edge));
      int t = nodes.indexOf(graph.target(edge));
      simple &= s != t && !forward[s][t];
      forward[s][t] = true;
      either[s][t] = true;
      either[t][s] = true;
    }
    boolean bipartite = colourable(either, new int[n], 0, 2);
    boolean threeColourable = colourable(either, new int[n], 0, 3);
    boolean connected = closesCompletely(either);
    boolean stronglyConnected = closesCompletely(forward);
    return Map.of(
        "acyclic", IntStream.range(0, n).noneMatch(v -> forward[v][v]),
        "connected", connected,
        "strongly_connected", stronglyConnected,
        "tree", connected && graph.edgeCount() == n - 1,
        "bipartite", bipartite,
        "three_colourable", threeColourable,
        "simple", simple,
        "edgeless", graph.edgeCount() == 0);
  }

  /** Makes the relation transitive, and tells whether it then relates all distinct pairs. */
  private static boolean closesCompletely(boolean[][] related) {
    int n = related.length;
    for (int via = 0; via < n; via++) {
      for (int pair = 0; pair < n * n; pair++) {
        related[pair / n][pair % n] |= related[pair / n][via] && related[via][pair % n];
      }
    }
    return IntStream.range(0, n * n).allMatch(p -> p / n == p % n || related[p / n][p % n]);
  }

  private static boolean colourable(boolean[][] adjacent, int[] colours, int next, int count) {
    if (next == colours.length) {
      return true;
    }
    for (colours[next] = 0; colours[next] < count; colours[next]++) {
      if (IntStream.rangeClosed(0, next)
              .noneMatch(v -> adjacent[v][next] && colours[v] == colours[next])
          && colourable(adjacent, colours, next + 1, count)) {
        return true;
      }
    }
    return false;
  }
}
