package graft.api;

import graft.internal.contracts.inputs.Alphabet;
import graft.internal.contracts.inputs.Bound;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.program.Declarations;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The graphs that {@code check} makes up, or among which {@code prove} looks for counterexamples.
 * Immutable: each {@code with} method gives a changed copy.
 */
public final class Bounds {
  private static final int MOST_ITEMS = 1_000_000;
  private static final Bounds DEFAULTS = new Bounds(null, null, false, null, null, 0);

  final @Nullable Integer nodes;
  final @Nullable Integer edges;
  final boolean simple;
  final @Nullable List<Label> nodeLabels;
  final @Nullable List<Label> edgeLabels;

  /** 0 for every graph. */
  final int random;

  private Bounds(
      @Nullable Integer nodes,
      @Nullable Integer edges,
      boolean simple,
      @Nullable List<Label> nodeLabels,
      @Nullable List<Label> edgeLabels,
      int random) {
    this.nodes = nodes;
    this.edges = edges;
    this.simple = simple;
    this.nodeLabels = nodeLabels;
    this.edgeLabels = edgeLabels;
    this.random = random;
  }

  /**
   * Every graph of at most 4 nodes and 4 edges, with loops and parallel edges, over blank and the
   * labels that the file puts on nodes and on edges. With many labels, {@code prove} lowers a size
   * that was not given to 3.
   */
  public static Bounds defaults() {
    return DEFAULTS;
  }

  /** At most this many nodes. */
  public Bounds withNodes(int most) {
    return new Bounds(size("--nodes", most), edges, simple, nodeLabels, edgeLabels, random);
  }

  /** At most this many edges. */
  public Bounds withEdges(int most) {
    return new Bounds(nodes, size("--edges", most), simple, nodeLabels, edgeLabels, random);
  }

  /** Only for {@code check}: whether loops and parallel edges are left out. */
  public Bounds withSimple(boolean only) {
    return new Bounds(nodes, edges, only, nodeLabels, edgeLabels, random);
  }

  /** The labels of nodes, in the syntax of the language, such as {@code red,3,empty}. */
  public Bounds withNodeLabels(String list) {
    return new Bounds(nodes, edges, simple, labels("--node-labels", list), edgeLabels, random);
  }

  /** The labels of edges, likewise. */
  public Bounds withEdgeLabels(String list) {
    return new Bounds(nodes, edges, simple, nodeLabels, labels("--edge-labels", list), random);
  }

  /**
   * Only for {@code check}: so many random graphs, by default of at most 8 nodes and 12 edges. A
   * counterexample is shrunk.
   */
  public Bounds withRandom(int count) {
    ApiErrors.atLeast("--random", count, 1);
    return new Bounds(nodes, edges, simple, nodeLabels, edgeLabels, count);
  }

  /** Fills in what was not given. */
  Bound resolve(Declarations file, int usualNodes, int usualEdges) {
    Alphabet alphabet = Alphabet.of(file);
    return new Bound(
        nodes != null ? nodes : usualNodes,
        edges != null ? edges : usualEdges,
        simple,
        nodeLabels != null ? nodeLabels : alphabet.nodeLabels(),
        edgeLabels != null ? edgeLabels : alphabet.edgeLabels());
  }

  private static int size(String flag, int size) {
    if (ApiErrors.atLeast(flag, size, 0) > MOST_ITEMS) {
      throw new BadInputException("", flag + " must be at most " + MOST_ITEMS + ", not " + size);
    }
    return size;
  }

  private static List<Label> labels(String flag, String list) {
    return ApiErrors.translating(() -> split(flag, list));
  }

  /** Splits at the commas outside strings. */
  private static List<Label> split(String flag, String list) {
    List<Label> labels = new ArrayList<>();
    boolean inString = false;
    boolean escaped = false;
    int start = 0;
    for (int i = 0; i < list.length(); i++) {
      char next = list.charAt(i);
      if (next == ',' && !inString) {
        labels.add(Loader.label(flag, list.substring(start, i)));
        start = i + 1;
      }
      inString ^= next == '"' && !escaped;
      escaped = next == '\\' && !escaped;
    }
    labels.add(Loader.label(flag, list.substring(start)));
    return List.copyOf(labels);
  }
}
