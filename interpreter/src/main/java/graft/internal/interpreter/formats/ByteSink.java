package graft.internal.interpreter.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Buffers UTF-8 for a stream, with no lock and no object for a number or for ASCII text. */
final class ByteSink {
  private static final int LONGEST_NUMBER = 20;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  ByteSink(OutputStream out) {
    this.out = out;
  }

  ByteSink text(String text) throws IOException {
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

  ByteSink number(long value) throws IOException {
    if (value != (int) value || value == Integer.MIN_VALUE) {
      return text(Long.toString(value));
    }
    if (LONGEST_NUMBER > buffer.length - size) {
      drain();
    }
    if (value < 0) {
      buffer[size++] = '-';
    }
    int rest = Math.abs((int) value);
    int end = size + 1;
    for (long power = 10; power <= rest; power *= 10) {
      end++;
    }
    for (int at = end - 1; at >= size; at--) {
      buffer[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    size = end;
    return this;
  }

  void flush() throws IOException {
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
