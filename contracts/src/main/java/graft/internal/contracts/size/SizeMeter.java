package graft.internal.contracts.size;

/** Holds one call of a construction to its {@link SizeLimits}. */
public final class SizeMeter {
  private final SizeLimits limits;
  private long built;
  private int depth;

  public SizeMeter(SizeLimits limits) {
    this.limits = limits;
  }

  public void add(long amount) {
    built += amount;
    if (built > limits.size()) {
      throw new TooLarge(
          "the precondition passes the size limit of " + limits.size() + " subconditions");
    }
    limits.budget().poll();
  }

  public void descend() {
    if (++depth > SizeLimits.MAX_DEPTH) {
      throw new TooLarge(
          "the precondition passes the nesting limit of " + SizeLimits.MAX_DEPTH + " levels");
    }
    limits.budget().poll();
  }

  public void ascend() {
    depth--;
  }
}
