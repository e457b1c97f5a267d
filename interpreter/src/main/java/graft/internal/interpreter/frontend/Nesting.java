package graft.internal.interpreter.frontend;

/** Counts levels of nesting, so that no later pass over a tree can overflow the stack. */
public final class Nesting {
  public static final int LIMIT = 500;

  public int depth;

  /** The greatest depth so far. */
  public int deepest;

  public void enter(int levels, int at) {
    depth += levels;
    deepest = Math.max(deepest, depth);
    if (depth > LIMIT) {
      throw new SyntaxError(at, "nested too deeply: the limit is " + LIMIT + " levels");
    }
  }

  public void leave(int levels) {
    depth -= levels;
  }
}
