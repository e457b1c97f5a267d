package graft.internal.semantics.store;

import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what an {@link Encoder} wrote. It trusts its bytes: a file's checksum is tested first. A
 * failure of the stream, or an early end, is an {@link UncheckedIOException}.
 */
public final class Decoder {
  private static final int BLOCK = 1 << 13;

  private final @Nullable InputStream source;
  private final byte[] buffer;
  private int at;
  private int end;

  public Decoder(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public Decoder(byte[] bytes, int offset, int length) {
    source = null;
    buffer = bytes;
    at = offset;
    end = offset + length;
  }

  public Decoder(InputStream source) {
    this.source = source;
    buffer = new byte[2 * BLOCK * Long.BYTES];
  }

  public long count() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      need(1);
      byte part = buffer[at++];
      value |= (part & 0x7FL) << shift;
      if (part >= 0) {
        return value;
      }
    }
  }

  /** A {@link #count} that was an {@code int}. */
  public int index() {
    return (int) count();
  }

  public long number() {
    long folded = count();
    return folded >>> 1 ^ -(folded & 1);
  }

  public int word() {
    need(Integer.BYTES);
    int value = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      value |= (buffer[at++] & 0xFF) << shift;
    }
    return value;
  }

  public boolean flag() {
    return count() != 0;
  }

  public String text() {
    char[] text = new char[index()];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) count();
    }
    return new String(text);
  }

  public List<Label> labels() {
    return Stream.generate(this::label).limit(index()).toList();
  }

  public Label label() {
    List<Atom> atoms = new ArrayList<>();
    for (int left = index(); left > 0; left--) {
      atoms.add(flag() ? new Atom.Int(number()) : new Atom.Text(text()));
    }
    return new Label(atoms);
  }

  public byte[] raw(int length) {
    byte[] bytes = new byte[length];
    for (int done = 0; done < length; ) {
      int part = Math.min(length - done, BLOCK * Long.BYTES);
      System.arraycopy(buffer, skip(part), bytes, done, part);
      done += part;
    }
    return bytes;
  }

  public byte[] bytes() {
    return raw(index());
  }

  public int[] ints() {
    int[] values = new int[index()];
    for (int done = 0; done < values.length; done += BLOCK) {
      int part = Math.min(values.length - done, BLOCK);
      take(part * Integer.BYTES).asIntBuffer().get(values, done, part);
    }
    return values;
  }

  public long[] longs() {
    long[] values = new long[index()];
    for (int done = 0; done < values.length; done += BLOCK) {
      int part = Math.min(values.length - done, BLOCK);
      take(part * Long.BYTES).asLongBuffer().get(values, done, part);
    }
    return values;
  }

  public BitSet bits() {
    return BitSet.valueOf(longs());
  }

  /** Passes over bytes, and returns where they start in the array that is being read. */
  public int skip(int length) {
    need(length);
    at += length;
    return at - length;
  }

  /** The bytes of the array that have not been read. */
  public int left() {
    return end - at;
  }

  private ByteBuffer take(int length) {
    return ByteBuffer.wrap(buffer, skip(length), length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void need(int length) {
    if (length > end - at) {
      refill(length);
    }
  }

  private void refill(int length) {
    try {
      if (source != null) {
        System.arraycopy(buffer, at, buffer, 0, end - at);
        end -= at;
        at = 0;
        end += source.readNBytes(buffer, end, buffer.length - end);
      }
      if (length > end - at) {
        throw new EOFException("it ends too early");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
