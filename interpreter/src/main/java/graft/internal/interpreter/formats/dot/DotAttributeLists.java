package graft.internal.interpreter.formats.dot;

import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.graph.Sort;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The attributes of a DOT graph that Graft does not use. A list of them is the number of its newest
 * cell, or 0 for none. Lists share their tails, so defaults cost an item nothing.
 */
final class DotAttributeLists implements FileMetadata.Details {
  /** The list of the graph itself. */
  int ofGraph;

  private final NameTable texts = new NameTable();
  private final int[][] lists = {{}, {}};
  private int[] names = new int[16];
  private int[] values = new int[16];
  private int[] tails = new int[16];

  /** How many more cells a list may get before it is worth dropping the overridden ones. */
  private int[] slack = new int[16];

  private int size = 1;

  /** The list with one more attribute, whose value is spelt as in DOT. */
  int with(int list, String name, String value) {
    return cell(list, texts.intern(name), texts.intern(value));
  }

  /** The first list, and the second for what the first does not set. */
  int over(int list, int defaults) {
    if (list == 0 || defaults == 0) {
      return list + defaults;
    }
    int merged = copy(list, defaults);
    if (slack[merged] < -16) {
      int before = size;
      merged = copy(merged, 0);
      slack[merged] = size - before;
    }
    return merged;
  }

  int of(Sort sort, int item) {
    return item < lists[sort.ordinal()].length ? lists[sort.ordinal()][item] : 0;
  }

  void add(Sort sort, int item, int list) {
    if (list != 0) {
      if (item >= lists[sort.ordinal()].length) {
        lists[sort.ordinal()] = Arrays.copyOf(lists[sort.ordinal()], item + item / 2 + 16);
      }
      lists[sort.ordinal()][item] = over(list, of(sort, item));
    }
  }

  boolean isEmpty() {
    return size == 1;
  }

  /** The last value of each name, in the order of the file. */
  Map<String, String> resolved(int list) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int cell : oldestFirst(list)) {
      attributes.put(texts.name(names[cell]), texts.name(values[cell]));
    }
    return attributes;
  }

  private int copy(int list, int tail) {
    Map<Integer, Integer> last = new LinkedHashMap<>();
    for (int cell : oldestFirst(list)) {
      last.put(names[cell], values[cell]);
    }
    int copy = tail;
    for (Map.Entry<Integer, Integer> attribute : last.entrySet()) {
      copy = cell(copy, attribute.getKey(), attribute.getValue());
    }
    return copy;
  }

  private int[] oldestFirst(int list) {
    int count = 0;
    for (int cell = list; cell != 0; cell = tails[cell]) {
      count++;
    }
    int[] cells = new int[count];
    for (int cell = list; cell != 0; cell = tails[cell]) {
      cells[--count] = cell;
    }
    return cells;
  }

  private int cell(int tail, int name, int value) {
    if (size == tails.length) {
      names = Arrays.copyOf(names, size + size / 2);
      values = Arrays.copyOf(values, names.length);
      tails = Arrays.copyOf(tails, names.length);
      slack = Arrays.copyOf(slack, names.length);
    }
    names[size] = name;
    values[size] = value;
    tails[size] = tail;
    slack[size] = slack[tail] - 1;
    return size++;
  }
}
