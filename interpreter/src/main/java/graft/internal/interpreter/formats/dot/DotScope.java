package graft.internal.interpreter.formats.dot;

import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A DOT graph or subgraph: its attribute defaults and its nodes. A subgraph that is named again in
 * the same parent goes on with both. Mentions of nodes go into one log for the whole graph, of
 * which a subgraph owns stretches, so a mention costs the same at any depth.
 */
final class DotScope implements DotGraph.Operand {
  final int depth;
  private final @Nullable DotScope parent;
  private final Log log;
  private final Map<String, DotScope> named = new HashMap<>();
  private final DotAttributes[] own = {DotAttributes.NONE, DotAttributes.NONE};
  private final DotAttributes[] inForce = own.clone();
  private final List<int[]> unread = new ArrayList<>();
  private int[] members = {};
  private int opened;

  private static final class Log {
    final DotAttributeLists others = new DotAttributeLists();
    int[] nodes = new int[16];
    int size;
  }

  DotScope() {
    this(null, 0, new Log());
  }

  private DotScope(@Nullable DotScope parent, int depth, Log log) {
    this.parent = parent;
    this.depth = depth;
    this.log = log;
  }

  DotScope subgraph(@Nullable String name) {
    DotScope fresh = new DotScope(this, depth + 1, log);
    DotScope known = name == null ? null : named.putIfAbsent(name, fresh);
    return known != null ? known : fresh;
  }

  DotAttributeLists others() {
    return log.others;
  }

  void open() {
    opened = log.size;
    for (int sort = 0; parent != null && sort < own.length; sort++) {
      inForce[sort] = own[sort].over(parent.inForce[sort], log.others);
    }
  }

  void close() {
    if (log.size > opened) {
      unread.add(new int[] {opened, log.size});
    }
  }

  DotAttributes defaults(Sort sort) {
    return inForce[sort.ordinal()];
  }

  void setDefaults(Sort sort, DotAttributes attributes) {
    own[sort.ordinal()] = attributes.over(own[sort.ordinal()], log.others);
    inForce[sort.ordinal()] = attributes.over(inForce[sort.ordinal()], log.others);
  }

  void mention(int node) {
    if (depth > 0) {
      if (log.size == log.nodes.length) {
        log.nodes = Arrays.copyOf(log.nodes, log.size + log.size / 2);
      }
      log.nodes[log.size++] = node;
    }
  }

  /** Each node once, oldest first, as Graphviz orders them. */
  @Override
  public int[] nodes() {
    if (unread.isEmpty()) {
      return members;
    }
    int count = members.length;
    for (int[] stretch : unread) {
      count += stretch[1] - stretch[0];
    }
    int[] all = Arrays.copyOf(members, count);
    for (int[] stretch : unread) {
      count -= stretch[1] - stretch[0];
      System.arraycopy(log.nodes, stretch[0], all, count, stretch[1] - stretch[0]);
    }
    unread.clear();
    Arrays.sort(all);
    int distinct = 0;
    for (int node : all) {
      if (distinct == 0 || all[distinct - 1] != node) {
        all[distinct++] = node;
      }
    }
    members = Arrays.copyOf(all, distinct);
    return members;
  }
}
