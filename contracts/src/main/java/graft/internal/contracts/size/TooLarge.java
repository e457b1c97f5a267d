package graft.internal.contracts.size;

/** A construction passed a limit, which the message states. Nothing is known about its result. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  TooLarge(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  /** The message, which is never null. */
  public String reason() {
    return reason;
  }
}
