package graft.internal.semantics.collect;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/** A read-only view of a list, for elements that are too large to keep all at once. */
public final class MappedList<S, T> extends AbstractList<T> {
  private final List<S> source;
  private final Function<S, T> mapping;

  public MappedList(List<S> source, Function<S, T> mapping) {
    this.source = source;
    this.mapping = mapping;
  }

  @Override
  public T get(int index) {
    return mapping.apply(source.get(index));
  }

  @Override
  public int size() {
    return source.size();
  }
}
