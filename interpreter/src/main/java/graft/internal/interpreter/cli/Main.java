package graft.internal.interpreter.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/** The {@code graft} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    try {
      runAndExit(args);
    } catch (RuntimeException | Error failure) {
      // Left to Java, this would be exit code 1, which is a verdict.
      try {
        System.err.println("graft: error: Java cannot run Graft: " + failure);
      } finally {
        Runtime.getRuntime().halt(Exit.BAD_INPUT);
      }
    }
  }

  private static void runAndExit(String[] args) {
    Session session =
        new Session(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("graft.terminal"));
    Supervisor supervisor = new Supervisor(session);
    Interrupts interrupts = new Interrupts(supervisor);
    // The launchers only ask whether Java gets this far.
    if (Boolean.getBoolean("graft.trial")) {
      Runtime.getRuntime().halt(0);
    }
    Runtime.getRuntime().addShutdownHook(interrupts);
    int exit = Exit.FAULT;
    try {
      exit = supervisor.run(args);
    } finally {
      interrupts.exit(exit);
    }
  }

  /** Runs a command line in this process, and returns its exit code. No stream is closed. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return new Supervisor(new Session(in, out, err, false)).run(args);
  }
}
