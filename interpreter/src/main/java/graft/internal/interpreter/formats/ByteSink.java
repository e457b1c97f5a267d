package graft.internal.interpreter.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Buffers UTF-8 for a stream, with no lock and no object for a number or for ASCII text. */
public final class ByteSink {
  private static final int LONGEST_NUMBER = 20;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  public ByteSink(OutputStream out) {
    this.out = out;
  }

  /** One to eight ASCII characters as one value, the first in the lowest byte; otherwise 0. */
  public static long pack(String text) {
    long packed = 0;
    for (int i = text.length() - 1; i >= 0; i--) {
      char c = text.charAt(i);
      if (i >= Long.BYTES || c == 0 || c > 0x7F) {
        return 0;
      }
      packed = packed << Byte.SIZE | c;
    }
    return packed;
  }

  /** Writes what {@link #pack} gave. */
  public ByteSink packed(long text) throws IOException {
    if (size > buffer.length - Long.BYTES) {
      drain();
    }
    byte[] bytes = buffer;
    int end = size;
    for (long rest = text; rest != 0; rest >>>= Byte.SIZE) {
      bytes[end++] = (byte) rest;
    }
    size = end;
    return this;
  }

  public ByteSink text(String text) throws IOException {
    int length = text.length();
    if (length > buffer.length - size) {
      drain();
    }
    int end = size;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c > 0x7F || end == buffer.length) {
        return encoded(text);
      }
      buffer[end++] = (byte) c;
    }
    size = end;
    return this;
  }

  public ByteSink number(long value) throws IOException {
    if (value < 0 || value > Integer.MAX_VALUE) {
      return text(Long.toString(value));
    }
    if (size > buffer.length - LONGEST_NUMBER) {
      drain();
    }
    int start = size;
    int at = start + 1;
    for (long power = 10; power <= value; power *= 10) {
      at++;
    }
    size = at;
    byte[] bytes = buffer;
    for (long rest = value; at > start; ) {
      // Exact below 2^31. Java's quick compiler would divide, at several times the cost.
      long tenth = rest * 0xCCCCCCCDL >>> 35;
      bytes[--at] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
    return this;
  }

  public void flush() throws IOException {
    drain();
    out.flush();
  }

  private ByteSink encoded(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (bytes.length > buffer.length - size) {
      drain();
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
    return this;
  }

  private void drain() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
