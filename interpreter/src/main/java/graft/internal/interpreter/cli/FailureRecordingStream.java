package graft.internal.interpreter.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Standard output or error. It remembers the first failed write and drops all that follows, so a
 * reader that has gone away does not cost the exit code its verdict.
 */
final class FailureRecordingStream extends OutputStream {
  private final OutputStream target;
  private volatile boolean shut;
  private @Nullable String failure;

  FailureRecordingStream(OutputStream target) {
    this.target = target;
  }

  /** Why output was lost, unless the reader merely closed the pipe. */
  @Nullable String failure() {
    return failure;
  }

  /** Drops everything from now on. */
  void shut() {
    shut = true;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (!shut) {
      try {
        target.write(bytes, offset, length);
        target.flush();
      } catch (IOException e) {
        shut = true;
        String message = String.valueOf(e.getMessage());
        failure = message.contains("Broken pipe") ? null : message;
      }
    }
  }
}
