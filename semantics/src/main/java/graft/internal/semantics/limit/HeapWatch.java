package graft.internal.semantics.limit;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;

/**
 * Tells when the heap is as good as exhausted. Java throws {@link OutOfMemoryError} only once a
 * collection frees nothing at all, and may spend many minutes on collections that free a little.
 */
public final class HeapWatch {
  private static final long WINDOW_MILLIS = 2000;
  private static final double FULL = 0.9;
  private static final double MOSTLY_COLLECTING = 0.9;

  /** Short jobs, and those with room to spare, do not pay for loading Java's management classes. */
  private static final long QUIET_MILLIS = 500;

  private static final double ROOMY = 0.5;

  private List<GarbageCollectorMXBean> collectors = List.of();
  private long windowStart = -1;
  private long collectingAtStart;

  /** To be asked many times a second, by one thread, with the time since the job began. */
  public boolean isExhausted(long millis) {
    Runtime runtime = Runtime.getRuntime();
    double used = (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    if (collectors.isEmpty() && millis > QUIET_MILLIS && used > ROOMY) {
      collectors = collectors();
    }
    long collecting = 0;
    for (int i = 0; i < collectors.size(); i++) {
      collecting += Math.max(0, collectors.get(i).getCollectionTime());
    }
    return !collectors.isEmpty() && observe(millis, used, collecting);
  }

  /** Whether the heap has stayed full through a window that went almost wholly to collecting. */
  boolean observe(long millis, double used, long collectingMillis) {
    long length = millis - windowStart;
    boolean over = windowStart >= 0 && length >= WINDOW_MILLIS;
    if (used < FULL) {
      windowStart = -1;
    } else if (over && collectingMillis - collectingAtStart >= MOSTLY_COLLECTING * length) {
      return true;
    } else if (over || windowStart < 0) {
      windowStart = millis;
      collectingAtStart = collectingMillis;
    }
    return false;
  }

  private static List<GarbageCollectorMXBean> collectors() {
    try {
      return ManagementFactory.getGarbageCollectorMXBeans();
    } catch (LinkageError unavailable) {
      // A trimmed Java lacks the module; then only Java's own error ends the job.
      return List.of();
    }
  }
}
