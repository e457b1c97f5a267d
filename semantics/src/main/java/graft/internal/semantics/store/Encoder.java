package graft.internal.semantics.store;

import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes values for a {@link Decoder}, to a stream or into memory. Single numbers take seven bits a
 * byte; arrays are copied as they are, least significant byte first.
 */
public final class Encoder {
  private static final int LONGEST_NUMBER = 10;
  private static final int BLOCK = 1 << 13;
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  private final @Nullable OutputStream sink;
  private byte[] buffer;
  private int size;

  /** Keeps what is written. */
  public Encoder() {
    sink = null;
    buffer = new byte[64];
  }

  /** A failure of the stream is an {@link UncheckedIOException}. */
  public Encoder(OutputStream sink) {
    this.sink = sink;
    buffer = new byte[2 * BLOCK * Long.BYTES];
  }

  public static byte[] bytesOf(Consumer<Encoder> content) {
    Encoder out = new Encoder();
    content.accept(out);
    return out.toBytes();
  }

  /** A number that is seldom negative. */
  public void count(long value) {
    reserve(LONGEST_NUMBER);
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      buffer[size++] = (byte) (rest | 0x80);
    }
    buffer[size++] = (byte) rest;
  }

  public void number(long value) {
    count(value << 1 ^ value >> 63);
  }

  /** In four bytes, which is the least for a hash. */
  public void word(int value) {
    reserve(Integer.BYTES);
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      buffer[size++] = (byte) (value >>> shift);
    }
  }

  public void flag(boolean value) {
    count(value ? 1 : 0);
  }

  public void text(String text) {
    count(text.length());
    for (int i = 0; i < text.length(); i++) {
      count(text.charAt(i));
    }
  }

  public void labels(List<Label> labels) {
    count(labels.size());
    labels.forEach(this::label);
  }

  public void label(Label label) {
    count(label.atoms().size());
    for (Atom atom : label.atoms()) {
      flag(atom instanceof Atom.Int);
      if (atom instanceof Atom.Int integer) {
        number(integer.value());
      } else {
        text(((Atom.Text) atom).value());
      }
    }
  }

  /** Without their number. */
  public void raw(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      int part = Math.min(length - done, BLOCK * Long.BYTES);
      reserve(part);
      System.arraycopy(bytes, offset + done, buffer, size, part);
      size += part;
      done += part;
    }
  }

  public void bytes(byte[] bytes) {
    count(bytes.length);
    raw(bytes, 0, bytes.length);
  }

  public void ints(int[] values, int length) {
    count(length);
    for (int done = 0; done < length; done += BLOCK) {
      int part = Math.min(length - done, BLOCK);
      claim(part * Integer.BYTES).asIntBuffer().put(values, done, part);
    }
  }

  public void longs(long[] values, int length) {
    count(length);
    for (int done = 0; done < length; done += BLOCK) {
      int part = Math.min(length - done, BLOCK);
      claim(part * Long.BYTES).asLongBuffer().put(values, done, part);
    }
  }

  public void bits(BitSet bits) {
    long[] words = bits.toLongArray();
    longs(words, words.length);
  }

  /** Holds what has been written into memory, in its first {@link #size} bytes. */
  public byte[] buffer() {
    return buffer;
  }

  public int size() {
    return size;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(buffer, size);
  }

  public void clear() {
    size = 0;
  }

  /** Passes what is buffered to the stream. */
  public void flush() {
    try {
      Objects.requireNonNull(sink).write(buffer, 0, size);
      size = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes room for so many bytes at once. */
  public void reserve(int more) {
    if (more <= buffer.length - size) {
      return;
    } else if (sink != null) {
      flush();
    } else if (more > LARGEST_ARRAY - size) {
      throw new OutOfMemoryError("more bytes than fit into an array");
    } else {
      buffer =
          Arrays.copyOf(
              buffer, (int) Math.max(size + more, Math.min(2L * buffer.length, LARGEST_ARRAY)));
    }
  }

  private ByteBuffer claim(int length) {
    reserve(length);
    size += length;
    return ByteBuffer.wrap(buffer, size - length, length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
