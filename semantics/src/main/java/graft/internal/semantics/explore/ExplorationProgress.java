package graft.internal.semantics.explore;

import java.util.function.Supplier;

/** How far an exploration has got, for another thread to read. It keeps no states alive. */
final class ExplorationProgress implements Supplier<String> {
  private volatile long states;
  private volatile int results;

  void update(long stateCount, int resultCount) {
    states = stateCount;
    results = resultCount;
  }

  @Override
  public String get() {
    return "states: " + states + ", results: " + results;
  }
}
