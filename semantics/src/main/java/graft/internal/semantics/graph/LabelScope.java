package graft.internal.semantics.graph;

import graft.internal.semantics.graph.LabelTable.Entry;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps packed labels valid. A packed label is a bare {@code long}, which the garbage collector
 * cannot follow, so the scope of the thread that makes one holds its label. Each call of the API
 * has a scope, and a graph holds the scope that it was made in. Labels that are packed outside any
 * scope stay for good.
 */
public final class LabelScope {
  private static final ThreadLocal<LabelScope> CURRENT = new ThreadLocal<>();
  private static final AtomicLong STAMPS = new AtomicLong();
  private static final LabelScope PERMANENT = new LabelScope();
  private static final int FEW = 1024;

  private List<Entry> entries = new ArrayList<>();
  private volatile long stamp = STAMPS.incrementAndGet();
  private int sizeToCompact = FEW;

  LabelScope() {}

  /** Does the work in the thread's scope, or else in a new one. */
  public static <T> T within(Supplier<T> work) {
    if (CURRENT.get() != null) {
      return work.get();
    }
    LabelTable.dropFreed();
    CURRENT.set(new LabelScope());
    try {
      return work.get();
    } finally {
      CURRENT.remove();
    }
  }

  /** The work of a new thread that shares this thread's scope. */
  public static Runnable shared(Runnable work) {
    LabelScope scope = CURRENT.get();
    return () -> {
      CURRENT.set(scope);
      work.run();
    };
  }

  /** Lets the thread's scope use the packed labels of a graph that may come from another. */
  public static void borrow(HostGraph graph) {
    LabelScope scope = CURRENT.get();
    if (scope != null) {
      graph.lendLabels(scope);
    }
  }

  /** The thread's scope, or else a new one. For whatever keeps packed labels after the call. */
  public static LabelScope ofOwner() {
    LabelScope scope = CURRENT.get();
    return scope == null ? new LabelScope() : scope;
  }

  /** Builds a graph from packed labels that this scope holds. The graph may outlive the scope. */
  public HostGraph release(Supplier<HostGraph> builder) {
    try {
      HostGraph graph = builder.get();
      if (graph.scope != this) {
        graph.scope.adopt(graph);
      }
      return graph;
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  static LabelScope current() {
    @Nullable LabelScope scope = CURRENT.get();
    return scope == null ? PERMANENT : scope;
  }

  /** The number of a label, which is valid as long as this scope is reachable. */
  long number(Label label) {
    if (label.isBlank()) {
      return 0;
    }
    Entry entry = LabelTable.intern(label);
    hold(entry);
    return entry.number;
  }

  /** Holds the labels of the graph's items. */
  void adopt(HostGraph graph) {
    try {
      for (int node = 0; node < graph.nodeLimit(); node++) {
        hold(graph.nodeLabel(node));
      }
      for (int edge = 0; edge < graph.edgeLimit(); edge++) {
        hold(graph.edgeLabel(edge));
      }
    } finally {
      Reference.reachabilityFence(graph);
    }
  }

  void hold(long packed) {
    long number = PackedLabel.number(packed);
    if (number != 0) {
      hold(LabelTable.entry(number));
    }
  }

  private void hold(Entry entry) {
    if (entry.stamp != stamp) {
      add(entry);
    }
  }

  private synchronized void add(Entry entry) {
    if (entries.size() == sizeToCompact) {
      compact();
    }
    // A new entry cannot be listed already, so reading a file never pays for compacting.
    sizeToCompact += entry.stamp == 0 ? 1 : 0;
    entries.add(entry);
    entry.stamp = stamp;
  }

  /** Scopes that take turns at a label overwrite each other's stamp, and so list it repeatedly. */
  private void compact() {
    long fresh = STAMPS.incrementAndGet();
    List<Entry> distinct = new ArrayList<>(entries.size() + 1);
    for (Entry entry : entries) {
      if (entry.stamp != fresh) {
        distinct.add(entry);
        entry.stamp = fresh;
      }
    }
    entries = distinct;
    stamp = fresh;
    sizeToCompact = 2 * distinct.size() + FEW;
  }
}
