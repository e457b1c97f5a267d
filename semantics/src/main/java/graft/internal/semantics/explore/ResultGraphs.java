package graft.internal.semantics.explore;

import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.LabelScope;
import graft.internal.semantics.limit.Budget;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Result graphs in the order of their {@link CanonicalForm}s, so that it does not matter how they
 * were found. They are sorted when the first one is asked for, and each is built when it is.
 */
public final class ResultGraphs extends AbstractList<HostGraph> {
  private final int size;
  private final IntFunction<HostGraph> unsorted;
  private final LabelScope labels = LabelScope.ofOwner();
  private int @Nullable [] order;

  /** The function is called by one thread at a time. */
  public ResultGraphs(int size, IntFunction<HostGraph> unsorted) {
    this.size = size;
    this.unsorted = unsorted;
  }

  @Override
  public synchronized HostGraph get(int index) {
    return labels.release(() -> unsorted.apply(origin(index)));
  }

  @Override
  public int size() {
    return size;
  }

  /** The place of a result before sorting. */
  synchronized int origin(int index) {
    if (order == null) {
      order = size == 1 ? new int[1] : sort();
    }
    return order[Objects.checkIndex(index, size)];
  }

  private int[] sort() {
    try {
      Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());
      CanonicalForm[] forms = new CanonicalForm[size];
      Arrays.setAll(forms, index -> canonicaliser.of(unsorted.apply(index)));
      return IntStream.range(0, size)
          .boxed()
          .sorted(Comparator.comparing(index -> forms[index]))
          .mapToInt(Integer::intValue)
          .toArray();
    } catch (OutOfMemoryError full) {
      // Results that have filled the heap are worth more in any order than not at all.
      return IntStream.range(0, size).toArray();
    }
  }
}
