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

/** The flags that say which graphs {@code check} makes up. */
final class BoundOptions {
  private static final int EXHAUSTIVE_SIZE = 4;
  private static final int RANDOM_NODES = 8;
  private static final int RANDOM_EDGES = 12;
  private static final int MOST_ITEMS = 1_000_000;

  private final Flag nodes;
  private final Flag edges;
  private final Flag simple;
  private final Flag nodeLabels;
  private final Flag edgeLabels;
  private final Flag random;
  private final Flag seed;

  BoundOptions(Flags flags) {
    nodes =
        flags.integer(
            2, "--nodes", "N", "At most this many nodes. Default: 4, or 8 with --random.");
    edges =
        flags.integer(
            3, "--edges", "M", "At most this many edges. Default: 4, or 12 with --random.");
    simple = flags.toggle(4, "--simple", "No loops and no parallel edges.");
    nodeLabels =
        flags.text(
            5,
            "--node-labels",
            "LIST",
            "Such as red,3,empty. Default: blank and those that FILE puts on nodes.");
    edgeLabels = flags.text(6, "--edge-labels", "LIST", "Likewise for edges.");
    random = flags.integer(7, "--random", "K", "Try K random graphs, and shrink a counterexample.");
    seed = flags.number(8, "--seed", "N", "The seed of --random. Default: 0.");
  }

  /** Inputs, and their description for people. */
  record Scope(Inputs inputs, String words) {}

  boolean isUsed() {
    return nodes.isSet()
        || edges.isSet()
        || simple.isSet()
        || nodeLabels.isSet()
        || edgeLabels.isSet()
        || random.isSet()
        || seed.isSet();
  }

  Scope scope(Declarations file) {
    Usage.atLeast("--random", random.number(), 1);
    if (seed.isSet() && !random.isSet()) {
      throw Usage.error("--seed needs --random K");
    }
    Alphabet alphabet = Alphabet.of(file);
    Bound bound =
        new Bound(
            size("--nodes", nodes, random.isSet() ? RANDOM_NODES : EXHAUSTIVE_SIZE),
            size("--edges", edges, random.isSet() ? RANDOM_EDGES : EXHAUSTIVE_SIZE),
            simple.isSet(),
            labels("--node-labels", nodeLabels, alphabet.nodeLabels()),
            labels("--edge-labels", edgeLabels, alphabet.edgeLabels()));
    if (!random.isSet()) {
      return new Scope(Inputs.bounded(bound), "every graph of " + CheckReport.describe(bound));
    }
    long from = seed.or(0L);
    return new Scope(
        Inputs.random(bound, random.or(0), from),
        Phrases.count(random.or(0), "random graph")
            + " (seed "
            + from
            + ") of "
            + CheckReport.describe(bound));
  }

  static int size(String flag, Flag given, int fallback) {
    int size = given.or(fallback);
    Usage.atLeast(flag, size, 0);
    if (size > MOST_ITEMS) {
      throw Usage.error(flag + " must be at most " + MOST_ITEMS + ", not " + size);
    }
    return size;
  }

  /** Splits at the commas outside strings. */
  static List<Label> labels(String flag, Flag given, List<Label> fallback) {
    if (!given.isSet()) {
      return fallback;
    }
    String list = given.given();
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
