package graft.internal.semantics.limit;

import graft.internal.semantics.graph.LabelScope;

/**
 * Makes the threads that do Graft's work, whose passes recurse as deep as a condition is nested.
 */
public final class LargeStack {
  /** Only the part that is used takes memory. */
  private static final long BYTES = 512L << 20;

  private LargeStack() {}

  /** A daemon that has not started yet, and that shares the caller's scope of labels. */
  public static Thread thread(String name, Runnable work) {
    Thread thread = new Thread(null, LabelScope.shared(work), name, BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
