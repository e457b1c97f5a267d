package graft.benchmarks;

import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.GraphTextReader;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.rewrite.ApplicableMatches;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.satisfaction.Evaluators;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of one step, one undo and one canonical form, once the JVM is warm. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class HotPaths {
  private static final String RULES =
      """
      rule walk { (a #root)-[e]->(b) => (a:0 #unrooted)-[e]->(b:{label(a) + 1} #root) }
      rule move { (a:token)-[e]->(b:empty) => (a:empty)-[e]->(b:token) }
      rule split { (a #root)->(b) => (a)-[:1]->(m)-[:1]->(b) }
      """;

  private final Stepper walk =
      new Stepper("walk", PackedLabel.of(Label.of(0), Mark.UNMARKED, true));
  private final Stepper move = new Stepper("move", PackedLabel.of(Label.of("token")));
  private final Stepper split = new Stepper("split", PackedLabel.ROOT_BIT);
  private final Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());
  private final HostGraph small =
      GraphTextReader.read(
          Source.of(
              "small", "(a)->(b)->(c)->(a)->(d)->(e)->(f)->(d), (g)->(e), (g)->(h)->(i)->(b)"));

  /** A rule on a ring of 1,000 nodes, one of which has the given label. */
  private static final class Stepper {
    private final HostGraph graph = new HostGraph();
    private final MatchFinder finder;
    private final Rewrite rewrite;

    Stepper(String name, long packed) {
      WorkloadInput ring = GraphShapes.of("closure", 1000);
      ring.nodes().forEach(label -> graph.addNode(PackedLabel.BLANK));
      ring.edges().forEach(edge -> graph.addEdge(edge.source(), edge.target(), PackedLabel.BLANK));
      graph.relabelNode(0, packed);
      Rule rule =
          Objects.requireNonNull(
                  Loader.load(Source.of("rules", RULES), warning -> {}).rules().get(name))
              .value();
      finder =
          new ApplicableMatches(rule, Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited()))
              .finder();
      rewrite = new Rewrite(rule, graph);
    }

    int[] step() {
      return rewrite.apply(Objects.requireNonNull(finder.any()));
    }
  }

  @Benchmark
  public int[] rootedStep() {
    return walk.step();
  }

  @Benchmark
  public int[] labelledStep() {
    return move.step();
  }

  @Benchmark
  public int stepAndUndo() {
    int checkpoint = split.graph.checkpoint();
    int node = split.step()[0];
    split.graph.rollback(checkpoint);
    return node;
  }

  @Benchmark
  public int canonicalForm() {
    return canonicaliser.encode(small);
  }
}
