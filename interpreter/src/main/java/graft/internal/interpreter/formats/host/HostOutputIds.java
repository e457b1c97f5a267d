package graft.internal.interpreter.formats.host;

import graft.internal.interpreter.formats.Numerals;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import org.jspecify.annotations.Nullable;

/**
 * The ids under which the items of one sort are written to a {@code .host} file. An id that GP 2
 * can read stays. Any other item gets a number that no item of the input had, not even a deleted
 * one; only where 31 bits leave no room for that are all items numbered afresh.
 */
final class HostOutputIds {
  private final @Nullable HostIds read;
  private final int[] parsed;
  private final long offset;
  private final boolean afresh;

  /** Whether an item loses the id that it had. */
  final boolean replacesIds;

  HostOutputIds(HostGraph graph, Sort sort, @Nullable HostIds read) {
    this.read = read;
    Ids ids = graph.ids(sort);
    parsed = new int[read == null ? ids.count() : 0];
    for (int item = 0; item < parsed.length; item++) {
      parsed[item] = parse(ids.given(item));
    }
    long highest = -1;
    int firstWithout = ids.count();
    boolean named = false;
    for (int item = ids.count() - 1; item >= 0; item--) {
      int key = key(item);
      highest = Math.max(highest, key);
      firstWithout = key < 0 ? item : firstWithout;
      named |= key < HostIds.NONE && graph.packed(sort, item) != PackedLabel.ABSENT;
    }
    int limit = sort == Sort.NODE ? graph.nodeLimit() : graph.edgeLimit();
    offset = Math.max(0, highest + 1 - firstWithout);
    afresh = firstWithout < limit && offset + limit - 1 > Integer.MAX_VALUE;
    replacesIds = named || afresh;
  }

  long of(int item) {
    int key = key(item);
    return afresh ? item : key >= 0 ? key : offset + item;
  }

  private int key(int item) {
    return read != null ? read.key(item) : item < parsed.length ? parsed[item] : HostIds.NONE;
  }

  private static int parse(@Nullable String id) {
    if (id == null) {
      return HostIds.NONE;
    }
    Long number = Numerals.integer(id);
    boolean usable = number != null && number >= 0 && number <= Integer.MAX_VALUE;
    return number != null && usable ? number.intValue() : HostIds.NONE - 1;
  }
}
