package graft.internal.contracts.wlp;

/** Holds one call of a construction to its {@link Limits}. */
final class Work {
  private final Limits limits;
  private long built;
  private int depth;

  Work(Limits limits) {
    this.limits = limits;
  }

  void add(long amount) {
    built += amount;
    if (built > limits.size()) {
      throw new TooLarge(
          "the precondition passes the size limit of " + limits.size() + " subconditions");
    }
    limits.budget().poll();
  }

  void descend() {
    if (++depth > Limits.MAX_DEPTH) {
      throw new TooLarge(
          "the precondition passes the nesting limit of " + Limits.MAX_DEPTH + " levels");
    }
    limits.budget().poll();
  }

  void ascend() {
    depth--;
  }
}
