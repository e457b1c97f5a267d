package graft.internal.interpreter.cli;

import java.util.List;
import java.util.concurrent.Semaphore;

/** The shutdown hook that turns Ctrl-C into a stop, and keeps the process until it has reported. */
final class Interrupts extends Thread {
  private final Supervisor supervisor;
  private final Semaphore finished = new Semaphore(0);
  private volatile int exit = Exit.NO_VERDICT;

  Interrupts(Supervisor supervisor) {
    this.supervisor = supervisor;
  }

  /** Ends the process with this code, whether or not a signal has begun to end it. */
  void exit(int code) {
    exit = code;
    finished.release();
    System.exit(code);
  }

  @Override
  public void run() {
    if (!finished.tryAcquire()) {
      letNextSignalKill();
      supervisor.interrupt();
      finished.acquireUninterruptibly();
      Runtime.getRuntime().halt(exit);
    }
  }

  /** By reflection, since javac warns of {@code sun.misc} and the warning cannot be suppressed. */
  private static void letNextSignalKill() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(
                null,
                signal.getConstructor(String.class).newInstance(name),
                handler.getField("SIG_DFL").get(null));
      }
    } catch (ReflectiveOperationException unsupported) {
      // The supervisor still gives up on a job that does not stop.
    }
  }
}
