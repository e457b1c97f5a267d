package graft.internal.semantics.explore;

import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.canon.Sorting;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Collects the results of the steps from one graph, each isomorphism class once. */
final class SuccessorCollector {
  private static final long[] NONE = {};
  private static final int COST_OF_STEP = 16;

  final Canonicaliser canonicaliser;
  private final DistinctLongs known = new DistinctLongs();
  private final DistinctLongs fresh = new DistinctLongs();
  private FormTable stored = new FormTable();
  private FormTable forms = stored;
  private long steps;
  private long work;

  private static final class DistinctLongs {
    private long[] values = new long[64];
    private int size;

    void add(long value) {
      if (size == values.length) {
        compact();
        values = 2 * size > values.length ? Arrays.copyOf(values, 2 * values.length) : values;
      }
      values[size++] = value;
    }

    long[] drain() {
      compact();
      long[] distinct = size == 0 ? NONE : Arrays.copyOf(values, size);
      size = 0;
      return distinct;
    }

    private void compact() {
      Sorting.sort(values, 0, size);
      int kept = Math.min(size, 1);
      for (int i = 1; i < size; i++) {
        if (values[i] != values[kept - 1]) {
          values[kept++] = values[i];
        }
      }
      size = kept;
    }
  }

  SuccessorCollector(Budget budget) {
    canonicaliser = new Canonicaliser(budget);
  }

  void use(FormTable table) {
    stored = table;
    forms = new FormTable();
  }

  long steps() {
    return steps;
  }

  void add(HostGraph result) {
    int length = canonicaliser.encode(result);
    int hash = canonicaliser.hash();
    int graph = stored.find(canonicaliser.bytes(), 0, length, hash);
    if (graph >= 0) {
      known.add(graph);
    } else {
      fresh.add((long) hash << 32 | forms.intern(canonicaliser.bytes(), 0, length, hash));
    }
    count(result);
  }

  /** Counts a step whose result another step gives as well. */
  void count(HostGraph graph) {
    steps++;
    work += COST_OF_STEP + (long) graph.nodeCount() + graph.edgeCount();
  }

  Expansion finish(Expansion.Verdict verdict) {
    long[] unknown = fresh.drain();
    breakTies(unknown);
    Expansion expansion = new Expansion(verdict, steps, work, known.drain(), unknown, forms);
    steps = 0;
    work = 0;
    return expansion;
  }

  /** Forms with equal hashes stand in the order in which this worker met them, which may vary. */
  private void breakTies(long[] entries) {
    for (int from = 0, to = 1; from < entries.length; from = to++) {
      while (to < entries.length && entries[to] >>> 32 == entries[from] >>> 32) {
        to++;
      }
      if (to - from > 1) {
        Map<CanonicalForm, Long> tied = new TreeMap<>();
        for (int i = from; i < to; i++) {
          tied.put(canonicaliser.of(forms.graph((int) entries[i])), entries[i]);
        }
        int at = from;
        for (long entry : tied.values()) {
          entries[at++] = entry;
        }
      }
    }
  }
}
