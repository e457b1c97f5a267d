package graft.internal.semantics.condition;

/** A stretch of source: where it starts, counting from 1, and its text. */
public record Location(String file, int line, int column, String text) {
  /** For what was computed and has no source. */
  public static final Location NOWHERE = new Location("", 0, 0, "");
}
