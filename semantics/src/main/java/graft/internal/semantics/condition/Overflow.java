package graft.internal.semantics.condition;

/** A result of arithmetic does not fit into 64 bits. It stops the job: it is never a verdict. */
public final class Overflow extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String operation;
  private final String owner;
  private final transient Location location;

  /** {@code operation} shows the operands' values, as in {@code 9223372036854775807 + 1}. */
  public Overflow(String operation) {
    this(operation, "", Location.NOWHERE);
  }

  private Overflow(String operation, String owner, Location location) {
    super(null, null, false, false);
    this.operation = operation;
    this.owner = owner;
    this.location = location;
  }

  /** Says where it happened, as in "rule grow", unless that is known already. */
  public Overflow in(String what, Location where) {
    return owner.isEmpty() ? new Overflow(operation, what, where) : this;
  }

  public Location location() {
    return location;
  }

  @Override
  public String getMessage() {
    return "integer overflow"
        + (owner.isEmpty() ? "" : " in " + owner)
        + ": "
        + operation
        + " does not fit into 64 bits";
  }
}
