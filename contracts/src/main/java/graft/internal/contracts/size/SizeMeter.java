package graft.internal.contracts.size;

/** Holds one call of a construction to its {@link SizeLimits}. */
public final class SizeMeter {
  private final SizeLimits limits;
  private final String product;
  private long built;
  private int depth;

  public SizeMeter(SizeLimits limits) {
    this(limits, "precondition");
  }

  private SizeMeter(SizeLimits limits, String product) {
    this.limits = limits;
    this.product = product;
  }

  /** A meter whose messages speak of a translation. */
  public static SizeMeter ofTranslation(SizeLimits limits) {
    return new SizeMeter(limits, "translation");
  }

  public void add(long amount) {
    built += amount;
    if (built > limits.size()) {
      throw passes("size limit of " + limits.size() + " subconditions");
    }
    limits.budget().poll();
  }

  /** The same, for a caller that counts the depth itself. */
  public void add(long amount, int atDepth) {
    add(amount);
    checkDepth(atDepth);
  }

  public long built() {
    return built;
  }

  public void descend() {
    checkDepth(++depth);
    limits.budget().poll();
  }

  public void ascend() {
    depth--;
  }

  private void checkDepth(int levels) {
    if (levels > SizeLimits.MAX_DEPTH) {
      throw passes("nesting limit of " + SizeLimits.MAX_DEPTH + " levels");
    }
  }

  private TooLarge passes(String limit) {
    return new TooLarge("the " + product + " passes the " + limit);
  }
}
