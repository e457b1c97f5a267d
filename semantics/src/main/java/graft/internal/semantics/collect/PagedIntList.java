package graft.internal.semantics.collect;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.Arrays;

/** A list of numbers in pages, so that growing neither copies it nor needs one large block. */
public final class PagedIntList implements Stored {
  private static final int SHIFT = 15;
  private static final int PAGE = 1 << SHIFT;

  private int[][] pages = {new int[16]};
  private int capacity = 16;
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return pages[index >>> SHIFT][index & (PAGE - 1)];
  }

  public void set(int index, int value) {
    pages[index >>> SHIFT][index & (PAGE - 1)] = value;
  }

  public void add(int value) {
    if (size == capacity) {
      grow();
    }
    set(size++, value);
  }

  public int pop() {
    return get(--size);
  }

  public void clear() {
    size = 0;
  }

  private void grow() {
    if (capacity < PAGE) {
      pages[0] = Arrays.copyOf(pages[0], 2 * capacity);
      capacity *= 2;
      return;
    }
    if (capacity > Integer.MAX_VALUE - PAGE) {
      throw new OutOfMemoryError("the state space has more parts than can be numbered");
    }
    if (capacity >>> SHIFT == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pages.length);
    }
    pages[capacity >>> SHIFT] = new int[PAGE];
    capacity += PAGE;
  }

  @Override
  public void save(Encoder out) {
    out.count(size);
    for (int page = 0; page == 0 || (long) page * PAGE < size; page++) {
      out.ints(pages[page], Math.min(PAGE, size - page * PAGE));
    }
  }

  @Override
  public void restore(Decoder in) {
    size = in.index();
    pages = new int[(size - 1) / PAGE + 1][];
    for (int page = 0; page < pages.length; page++) {
      pages[page] = in.ints();
    }
    int last = pages.length - 1;
    int room = last > 0 ? PAGE : Math.min(PAGE, 2 * Integer.highestOneBit(size | 8));
    pages[last] = Arrays.copyOf(pages[last], room);
    capacity = last * PAGE + room;
  }
}
