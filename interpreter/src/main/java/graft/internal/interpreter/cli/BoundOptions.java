package graft.internal.interpreter.cli;

import graft.api.Bounds;
import graft.api.Options;

/** The flags that say which graphs {@code check} makes up. */
final class BoundOptions {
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
    nodeLabels = nodeLabels(flags);
    edgeLabels = edgeLabels(flags);
    random = flags.integer(7, "--random", "K", "Try K random graphs, and shrink a counterexample.");
    seed = flags.number(8, "--seed", "N", "The seed of --random. Default: 0.");
  }

  static Flag nodeLabels(Flags flags) {
    return flags.text(
        5,
        "--node-labels",
        "LIST",
        "Such as red,3,empty. Default: blank and those that FILE puts on nodes.");
  }

  static Flag edgeLabels(Flags flags) {
    return flags.text(6, "--edge-labels", "LIST", "Likewise for edges.");
  }

  boolean isUsed() {
    return nodes.isSet()
        || edges.isSet()
        || simple.isSet()
        || nodeLabels.isSet()
        || edgeLabels.isSet()
        || random.isSet()
        || seed.isSet();
  }

  Options apply(Options options) {
    return options.withSeed(seed.or(0L));
  }

  Bounds bounds() {
    if (seed.isSet() && !random.isSet()) {
      throw Usage.error("--seed needs --random K");
    }
    Bounds bounds = bounds(nodes, edges, nodeLabels, edgeLabels).withSimple(simple.isSet());
    return random.isSet() ? bounds.withRandom(random.or(0)) : bounds;
  }

  /** Of the flags that {@code prove} has too. */
  static Bounds bounds(Flag nodes, Flag edges, Flag nodeLabels, Flag edgeLabels) {
    Bounds bounds = Bounds.defaults();
    bounds = nodes.isSet() ? bounds.withNodes(nodes.or(0)) : bounds;
    bounds = edges.isSet() ? bounds.withEdges(edges.or(0)) : bounds;
    bounds = nodeLabels.isSet() ? bounds.withNodeLabels(nodeLabels.given()) : bounds;
    return edgeLabels.isSet() ? bounds.withEdgeLabels(edgeLabels.given()) : bounds;
  }
}
