package graft.internal.semantics.bytecode;

import graft.internal.semantics.limit.LimitReached;

/** Generated code only saves time, so no failure to make it may end a run. */
public final class OptionalCompilation {
  private OptionalCompilation() {}

  /** Runs a generator, whose last act must be to install its code, and passes over its failure. */
  public static void attempt(Runnable generator) {
    try {
      generator.run();
    } catch (LimitReached stopped) {
      throw stopped;
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      // The caller goes on interpreting.
    }
  }
}
