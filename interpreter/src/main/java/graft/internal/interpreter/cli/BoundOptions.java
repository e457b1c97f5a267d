package graft.internal.interpreter.cli;

import graft.internal.contracts.check.Alphabet;
import graft.internal.contracts.check.Bound;
import graft.internal.contracts.check.Inputs;
import graft.internal.interpreter.report.CheckReport;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.program.Declarations;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which graphs {@code check} makes up. */
final class BoundOptions {
  private static final int EXHAUSTIVE_SIZE = 4;
  private static final int RANDOM_NODES = 8;
  private static final int RANDOM_EDGES = 12;
  private static final int MOST_ITEMS = 1_000_000;

  @Option(
      names = "--nodes",
      order = 2,
      paramLabel = "N",
      description = "At most this many nodes. Default: 4, or 8 with --random.")
  @Nullable Integer nodes;

  @Option(
      names = "--edges",
      order = 3,
      paramLabel = "M",
      description = "At most this many edges. Default: 4, or 12 with --random.")
  @Nullable Integer edges;

  @Option(names = "--simple", order = 4, description = "No loops and no parallel edges.")
  boolean simple;

  @Option(
      names = "--node-labels",
      order = 5,
      paramLabel = "LIST",
      description = "Such as red,3,empty. Default: blank and those that FILE puts on nodes.")
  @Nullable String nodeLabels;

  @Option(
      names = "--edge-labels",
      order = 6,
      paramLabel = "LIST",
      description = "Likewise for edges.")
  @Nullable String edgeLabels;

  @Option(
      names = "--random",
      order = 7,
      paramLabel = "K",
      description = "Try K random graphs, and shrink a counterexample.")
  @Nullable Integer random;

  @Option(
      names = "--seed",
      order = 8,
      paramLabel = "N",
      description = "The seed of --random. Default: 0.")
  @Nullable Long seed;

  /** Inputs, and their description for people. */
  record Scope(Inputs inputs, String words) {}

  boolean isUsed() {
    return nodes != null
        || edges != null
        || simple
        || nodeLabels != null
        || edgeLabels != null
        || random != null
        || seed != null;
  }

  Scope scope(Declarations file) {
    Usage.atLeast("--random", random, 1);
    if (seed != null && random == null) {
      throw Usage.error("--seed needs --random K");
    }
    Alphabet alphabet = Alphabet.of(file);
    Bound bound =
        new Bound(
            size("--nodes", nodes, RANDOM_NODES),
            size("--edges", edges, RANDOM_EDGES),
            simple,
            nodeLabels == null ? alphabet.nodeLabels() : labels("--node-labels", nodeLabels),
            edgeLabels == null ? alphabet.edgeLabels() : labels("--edge-labels", edgeLabels));
    if (random == null) {
      return new Scope(Inputs.bounded(bound), "every graph of " + CheckReport.describe(bound));
    }
    long from = seed == null ? 0 : seed;
    return new Scope(
        Inputs.random(bound, random, from),
        Phrases.count(random, "random graph")
            + " (seed "
            + from
            + ") of "
            + CheckReport.describe(bound));
  }

  private int size(String flag, @Nullable Integer given, int ifRandom) {
    Usage.atLeast(flag, given, 0);
    if (given != null && given > MOST_ITEMS) {
      throw Usage.error(flag + " must be at most " + MOST_ITEMS + ", not " + given);
    }
    return given != null ? given : random != null ? ifRandom : EXHAUSTIVE_SIZE;
  }

  /** Splits at the commas outside strings. */
  private static List<Label> labels(String flag, String list) {
    Set<Label> labels = new LinkedHashSet<>();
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
