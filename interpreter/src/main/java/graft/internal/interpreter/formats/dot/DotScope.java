package graft.internal.interpreter.formats.dot;

import graft.internal.semantics.collect.IntStack;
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
  final DotAttributeLists others;
  private final @Nullable DotScope parent;
  private final IntStack log;
  private final Map<String, DotScope> named = new HashMap<>();
  private final DotAttributes[] own = {DotAttributes.NONE, DotAttributes.NONE};
  private final DotAttributes[] inForce = own.clone();
  private final List<int[]> unread = new ArrayList<>();
  private int[] members = {};
  private int opened;

  /** The parent is null for the graph itself. */
  DotScope(@Nullable DotScope parent) {
    this.parent = parent;
    depth = parent == null ? 0 : parent.depth + 1;
    others = parent == null ? new DotAttributeLists() : parent.others;
    log = parent == null ? new IntStack() : parent.log;
  }

  DotScope subgraph(@Nullable String name) {
    DotScope fresh = new DotScope(this);
    DotScope known = name == null ? null : named.putIfAbsent(name, fresh);
    return known != null ? known : fresh;
  }

  void open() {
    opened = log.size();
    for (int sort = 0; parent != null && sort < own.length; sort++) {
      inForce[sort] = own[sort].over(parent.inForce[sort], others);
    }
  }

  void close() {
    if (log.size() > opened) {
      unread.add(new int[] {opened, log.size()});
    }
  }

  DotAttributes defaults(Sort sort) {
    return inForce[sort.ordinal()];
  }

  void setDefaults(Sort sort, DotAttributes attributes) {
    own[sort.ordinal()] = attributes.over(own[sort.ordinal()], others);
    inForce[sort.ordinal()] = attributes.over(inForce[sort.ordinal()], others);
  }

  void mention(int node) {
    if (depth > 0) {
      log.push(node);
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
      for (int at = stretch[0]; at < stretch[1]; at++) {
        all[--count] = log.get(at);
      }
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
