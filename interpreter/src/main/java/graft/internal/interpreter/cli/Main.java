package graft.internal.interpreter.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/** The {@code graft} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Session session =
        new Session(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("graft.terminal"));
    Supervisor supervisor = new Supervisor(session);
    Interrupts interrupts = new Interrupts(supervisor);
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
