package graft.api;

/**
 * Hears what a call has to say besides its result. Its methods may be called on any thread. An
 * exception that they throw ends the call.
 */
public interface Listener {
  /** Something in the input is suspect, or an output format cannot hold all of a graph. */
  default void warning(Problem warning) {}

  /** The work so far, in words: twice a second, once a call has taken a second. */
  default void progress(String description) {}

  /** A phase of the work has ended. The wording may change. */
  default void log(String message) {}
}
