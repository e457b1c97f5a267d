package graft.internal.contracts.wlp;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Compares verdicts over many seeds, and insists that both verdicts came up often. */
public final class Trials {
  /** {@code -Dgraft.seedFactor=100} runs a hundred times as many seeds. */
  private static final int FACTOR = Integer.getInteger("graft.seedFactor", 1);

  private final int[] verdicts = new int[2];
  private int seed;

  /** One seed's worth of comparisons. */
  public interface Trial {
    void run(Generator generator, Trials trials);
  }

  private Trials() {}

  /** Runs the seeds without attribute terms, and then with them. */
  public static void run(int seeds, Trial trial) {
    run(seeds, false, trial);
    run(seeds, true, trial);
  }

  /** Each verdict must be expected in a tenth of the comparisons, and once in four seeds. */
  private static void run(int seeds, boolean terms, Trial trial) {
    Trials trials = new Trials();
    for (; trials.seed < seeds * FACTOR; trials.seed++) {
      Generator generator = new Generator(trials.seed);
      trial.run(terms ? generator.withTerms() : generator, trials);
    }
    int enough = Math.max(trials.seed / 4, (trials.verdicts[0] + trials.verdicts[1]) / 10);
    assertThat(trials.verdicts[0]).as("false cases").isGreaterThan(enough);
    assertThat(trials.verdicts[1]).as("true cases").isGreaterThan(enough);
  }

  public void agree(HostGraph graph, Condition computed, int[] match, boolean expected) {
    verdicts[expected ? 1 : 0]++;
    if (Definitions.holds(graph, computed, match) != expected) {
      throw new AssertionError(
          "seed "
              + seed
              + ": expected "
              + expected
              + " at "
              + Arrays.toString(match)
              + " in "
              + Definitions.describe(graph));
    }
  }

  public void agree(HostGraph graph, Condition computed, boolean expected) {
    agree(graph, computed, new int[0], expected);
  }

  /** Small graphs, most of which hold a match of the pattern. */
  public static List<HostGraph> around(Pattern pattern, Generator generator) {
    List<HostGraph> graphs = new ArrayList<>(List.of(generator.graph(4, 4)));
    Random random = generator.random();
    for (int i = 0; i < 4; i++) {
      HostGraph graph = new HostGraph();
      for (Pattern.Node node : pattern.nodes()) {
        graph.addNode(packed(node.spec(), generator.packed(Sort.NODE)));
      }
      for (Pattern.Edge edge : pattern.edges()) {
        boolean turn = !edge.directed() && random.nextBoolean();
        graph.addEdge(
            Slot.index(turn ? edge.target() : edge.source()),
            Slot.index(turn ? edge.source() : edge.target()),
            packed(edge.spec(), generator.packed(Sort.EDGE)));
      }
      for (int extra = random.nextInt(3); extra > 0; extra--) {
        graph.addNode(generator.packed(Sort.NODE));
      }
      int nodes = graph.nodeCount();
      for (int extra = nodes == 0 ? 0 : random.nextInt(4); extra > 0; extra--) {
        graph.addEdge(random.nextInt(nodes), random.nextInt(nodes), generator.packed(Sort.EDGE));
      }
      graphs.add(graph);
    }
    return graphs;
  }

  private static long packed(LabelSpec spec, long otherwise) {
    return (otherwise & ~spec.mask()) | (spec.bits() & spec.mask());
  }
}
