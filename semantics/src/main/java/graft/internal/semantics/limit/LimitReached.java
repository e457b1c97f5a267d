package graft.internal.semantics.limit;

/** Ends a job that has no verdict yet. The message completes "stopped: …". */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  public LimitReached(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
