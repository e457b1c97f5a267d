package graft.internal.semantics.program;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Overflow;
import java.util.Locale;

/** One clause of a specification: a closed condition, and the program in which it is written. */
public record Contract(Kind kind, Condition condition, String program, Location location) {
  /** The overflow, as one of this contract. */
  public Overflow blame(Overflow overflow) {
    return overflow.in("the " + kind.keyword() + " of " + program, location);
  }

  /** Where the condition must hold. */
  public enum Kind {
    REQUIRES,
    ENSURES,
    INVARIANT,
    ASSERT;

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
