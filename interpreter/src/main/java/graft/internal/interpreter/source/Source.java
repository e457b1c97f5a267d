package graft.internal.interpreter.source;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A named text as valid UTF-8 without a byte-order mark. Places in it are byte offsets, which turn
 * into lines (ended by LF, CRLF or CR) and columns (in code points) on demand, counting from 1.
 */
public final class Source {
  private static final int LONGEST_LINE_SHOWN = 1 << 20;
  private static final int BLOCK = 256;

  private final String name;
  private final byte[] bytes;
  private volatile @Nullable Index index;

  Source(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Reads a file in UTF-8 or UTF-16; any failure is {@link BadInput}. */
  public static Source read(Path path, String shownName) {
    return Encoded.read(path, shownName).decode();
  }

  /** Reads to the end of the stream, and leaves it open. */
  public static Source read(InputStream in, String shownName) {
    return Encoded.read(in, shownName).decode();
  }

  public static Source of(String name, String text) {
    String bare = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return new Source(name, bare.getBytes(StandardCharsets.UTF_8));
  }

  public String name() {
    return name;
  }

  /** The text itself, not a copy: callers must not change it. */
  public byte[] bytes() {
    return bytes;
  }

  /** Whether there is nothing but white space. */
  public boolean isBlank() {
    for (byte b : bytes) {
      if (b < 0 || !Character.isWhitespace(b)) {
        return false;
      }
    }
    return true;
  }

  public String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  public Diagnostic error(int byteOffset, String message) {
    return diagnostic(true, byteOffset, message);
  }

  public Diagnostic warning(int byteOffset, String message) {
    return diagnostic(false, byteOffset, message);
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(index().lineStarts, clamp(offset));
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return pointsBefore(clamp(offset)) - pointsBefore(index().lineStarts[line(offset) - 1]) + 1;
  }

  private Diagnostic diagnostic(boolean isError, int offset, String message) {
    int line = line(offset);
    int start = index().lineStarts[line - 1];
    int end = start;
    while (end < bytes.length && !isLineEnd(bytes[end]) && end - start < LONGEST_LINE_SHOWN) {
      end++;
    }
    String shown = end - start < LONGEST_LINE_SHOWN ? text(start, end) : null;
    return new Diagnostic(isError, name, line, column(offset), message, shown);
  }

  private int clamp(int offset) {
    return Math.max(0, Math.min(offset, bytes.length));
  }

  private int pointsBefore(int offset) {
    int points = index().pointsBeforeBlock[offset / BLOCK];
    for (int i = offset - offset % BLOCK; i < offset; i++) {
      points += startsPoint(bytes[i]) ? 1 : 0;
    }
    return points;
  }

  private Index index() {
    Index built = index;
    if (built == null) {
      built = new Index(bytes);
      index = built;
    }
    return built;
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  private static boolean startsPoint(byte b) {
    return (b & 0xC0) != 0x80;
  }

  /** Counts by block keep a column cheap even in a file that is one long line. */
  private static final class Index {
    final int[] lineStarts;
    final int[] pointsBeforeBlock;

    Index(byte[] bytes) {
      pointsBeforeBlock = new int[bytes.length / BLOCK + 1];
      int[] starts = new int[64];
      int lines = 1;
      int points = 0;
      for (int next = 1; next <= bytes.length; next++) {
        byte b = bytes[next - 1];
        points += startsPoint(b) ? 1 : 0;
        if (next % BLOCK == 0) {
          pointsBeforeBlock[next / BLOCK] = points;
        }
        if (b == '\n' || (b == '\r' && (next == bytes.length || bytes[next] != '\n'))) {
          if (lines == starts.length) {
            starts = Arrays.copyOf(starts, lines + lines / 2);
          }
          starts[lines++] = next;
        }
      }
      lineStarts = Arrays.copyOf(starts, lines);
    }
  }
}
