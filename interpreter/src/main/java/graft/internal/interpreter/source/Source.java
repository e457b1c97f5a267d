package graft.internal.interpreter.source;

import graft.internal.semantics.graph.Surrogates;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A named text as valid UTF-8 without a byte-order mark. Places in it are byte offsets, which turn
 * into lines (ended by LF, CRLF or CR) and columns (in code points) on demand, counting from 1.
 */
public final class Source {
  private static final int LONGEST_LINE_SHOWN = 1 << 20;
  private static final int BLOCK = 128;
  private static final long FIRST_PLACE = (1L << Integer.SIZE) + 1;

  private final String name;
  private final byte[] bytes;
  private volatile @Nullable Index index;

  Source(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Half a surrogate pair in the text is {@link BadInput}. */
  public static Source of(String name, String text) {
    String bare = text.startsWith("\uFEFF") ? text.substring(1) : text;
    Source source = new Source(name, bare.getBytes(StandardCharsets.UTF_8));
    int lone = Surrogates.firstLone(bare);
    if (lone >= 0) {
      int offset = bare.substring(0, lone).getBytes(StandardCharsets.UTF_8).length;
      throw source.refusal(offset, Surrogates.fault(bare.charAt(lone)));
    }
    return source;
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

  /** The {@link #error}, to be thrown. */
  public BadInput refusal(int byteOffset, String message) {
    return new BadInput(error(byteOffset, message));
  }

  /** The refusal of a text that lacks what its format needs, or else is empty altogether. */
  public BadInput incomplete(String cause, String fix) {
    return new BadInput(name, (isBlank() ? "the file is empty" : cause) + fix);
  }

  /** The text, which was unescaped from this offset; half a surrogate pair in it is refused. */
  public String wellFormed(String text, int offset) {
    String fault = Surrogates.fault(text);
    if (fault != null) {
      throw refusal(offset, fault);
    }
    return text;
  }

  public Diagnostic warning(int byteOffset, String message) {
    return diagnostic(false, byteOffset, message);
  }

  public int line(int offset) {
    return (int) (place(offset) >>> Integer.SIZE);
  }

  public int column(int offset) {
    return (int) place(offset);
  }

  private Diagnostic diagnostic(boolean isError, int offset, String message) {
    int start = clamp(offset);
    start -=
        start > 0 && start < bytes.length && bytes[start - 1] == '\r' && bytes[start] == '\n'
            ? 1
            : 0;
    int end = start;
    while (start > 0 && !isLineEnd(bytes[start - 1]) && end - start < LONGEST_LINE_SHOWN) {
      start--;
    }
    while (end < bytes.length && !isLineEnd(bytes[end]) && end - start < LONGEST_LINE_SHOWN) {
      end++;
    }
    String shown = end - start < LONGEST_LINE_SHOWN ? text(start, end) : null;
    return new Diagnostic(isError, name, line(offset), column(offset), message, shown);
  }

  private int clamp(int offset) {
    return Math.max(0, Math.min(offset, bytes.length));
  }

  /** The line in the high half, and the column in the low half. */
  private long place(int offset) {
    int at = clamp(offset);
    return advance(index().places[at / BLOCK], at - at % BLOCK, at);
  }

  private long advance(long start, int from, int to) {
    long place = start;
    for (int at = from; at < to; at++) {
      byte b = bytes[at];
      if (b == '\n' || (b == '\r' && (at + 1 == bytes.length || bytes[at + 1] != '\n'))) {
        place = (place >>> Integer.SIZE << Integer.SIZE) + FIRST_PLACE;
      } else if (!Utf8.continues(b)) {
        place++;
      }
    }
    return place;
  }

  private Index index() {
    Index built = index;
    if (built == null) {
      built = new Index();
      index = built;
    }
    return built;
  }

  /** The offset of the next CR or LF, or of the end. */
  public static int lineEnd(byte[] text, int from) {
    int end = from;
    while (end < text.length && !isLineEnd(text[end])) {
      end++;
    }
    return end;
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  /** The place at which each block starts: cheap for one long line, and for many short ones. */
  private final class Index {
    final long[] places = new long[bytes.length / BLOCK + 1];

    Index() {
      places[0] = FIRST_PLACE;
      for (int block = 1; block < places.length; block++) {
        places[block] = advance(places[block - 1], (block - 1) * BLOCK, block * BLOCK);
      }
    }
  }
}
