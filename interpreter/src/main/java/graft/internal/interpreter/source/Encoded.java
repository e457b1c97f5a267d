package graft.internal.interpreter.source;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file before decoding, and the one place that decodes them: UTF-8, or UTF-16 in
 * either byte order, each with or without a byte-order mark; Latin-1 only on request.
 */
public final class Encoded {
  private static final int MOST_BYTES = Integer.MAX_VALUE - 16;
  private static final int SAMPLE = 4096;
  private static final int RUN = 128;
  private static final int PIECE = 1 << 16;
  private static final String FIX =
      "; save the file as UTF-8 (from Latin-1: iconv -f latin1 -t utf-8)";

  private final String name;
  private final byte[] raw;

  private Encoded(String name, byte[] raw) {
    this.name = name;
    this.raw = raw;
  }

  public static Encoded read(Path path, String shownName) {
    if (Files.isDirectory(path)) {
      throw refusal(shownName, "this is a folder, not a file");
    }
    if (path.toFile().length() >= MOST_BYTES) {
      throw tooLarge(shownName);
    }
    try (InputStream in = new FileInputStream(path.toFile())) {
      return read(in, shownName, (int) path.toFile().length());
    } catch (IOException e) {
      String cause =
          Files.notExists(path)
              ? "no such file"
              : Files.exists(path) && !Files.isReadable(path)
                  ? "cannot read the file: permission denied"
                  : "cannot read the file: " + e.getMessage();
      throw refusal(shownName, cause);
    }
  }

  public static Encoded read(InputStream in, String shownName) {
    try {
      return read(in, shownName, 0);
    } catch (IOException e) {
      throw refusal(shownName, "cannot read: " + e.getMessage());
    }
  }

  /** Plain reads alone, since a pipe has neither a size nor a position. */
  private static Encoded read(InputStream in, String name, int expected) throws IOException {
    byte[] raw = new byte[expected];
    int size = fill(in, raw, 0);
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (size == MOST_BYTES) {
        throw tooLarge(name);
      }
      raw = Arrays.copyOf(raw, (int) Math.min(MOST_BYTES, 2L * size + SAMPLE));
      raw[size++] = (byte) next;
      size = fill(in, raw, size);
      if (size < raw.length) {
        break;
      }
    }
    return new Encoded(name, size == raw.length ? raw : Arrays.copyOf(raw, size));
  }

  /** Reads in pieces, because the JDK passes each read through a native buffer of its size. */
  private static int fill(InputStream in, byte[] raw, int from) throws IOException {
    int size = from;
    while (size < raw.length) {
      int read = in.read(raw, size, Math.min(PIECE, raw.length - size));
      if (read < 0) {
        break;
      }
      size += read;
    }
    return size;
  }

  /** What is inside, if the bytes are compressed with gzip. */
  public Encoded unpacked() {
    if (!startsWith(0x1F, 0x8B)) {
      return this;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(raw), 1 << 16)) {
      return read(in, name, 0);
    } catch (IOException e) {
      throw refusal(name, "the gzip file is damaged or cut short");
    }
  }

  public Source decode() {
    refuseOtherKinds();
    Charset wide = utf16();
    if (wide != null) {
      return decodeUtf16(wide);
    }
    byte[] bytes = startsWith(0xEF, 0xBB, 0xBF) ? Arrays.copyOfRange(raw, 3, raw.length) : raw;
    Source source = new Source(name, bytes);
    int bad = firstInvalid(bytes);
    if (bad >= 0) {
      String hex = Integer.toHexString(bytes[bad] & 0xFF).toUpperCase(Locale.ROOT);
      throw new BadInput(source.error(bad, "byte 0x" + hex + " is not valid UTF-8" + FIX));
    }
    return source;
  }

  /**
   * The reading for a format that can declare Latin-1. Null where that changes nothing (ASCII) or
   * the bytes show a Unicode encoding (a byte-order mark, UTF-16).
   */
  public @Nullable Source asLatin1() {
    boolean ascii = true;
    for (int i = 0; ascii && i < raw.length; i++) {
      ascii = raw[i] >= 0;
    }
    return ascii || startsWith(0xEF, 0xBB, 0xBF) || utf16() != null
        ? null
        : Source.of(name, new String(raw, StandardCharsets.ISO_8859_1));
  }

  private void refuseOtherKinds() {
    if (startsWith(0x1F, 0x8B)) {
      throw refusal(name, "the file is compressed with gzip; unpack it first (gunzip)");
    }
    if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      throw refusal(name, "the file is in UTF-32; save it as UTF-8 (iconv -f utf-32 -t utf-8)");
    }
  }

  /** Without a mark, UTF-16 shows in the zero halves of the ASCII that every format is full of. */
  private @Nullable Charset utf16() {
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return raw[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    int units = Math.min(raw.length, SAMPLE) / 2;
    int lead = 0;
    for (int i = 0; i < units; i++) {
      lead += (raw[2 * i + 1] == 0 ? 1 : 0) - (raw[2 * i] == 0 ? 1 : 0);
    }
    if (Math.abs(lead) * 5 <= units || (Math.abs(lead) == 1 && units > 1)) {
      return null;
    }
    return lead > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private Source decodeUtf16(Charset charset) {
    CharBuffer text = CharBuffer.allocate(raw.length / 2 + 1);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(raw), text, true).isError();
    Source source = Source.of(name, text.flip().toString());
    if (broken) {
      String message = "the file starts as UTF-16 but is not valid here; save it again as UTF-8";
      throw new BadInput(source.error(source.bytes().length, message));
    }
    return source;
  }

  /** The offset of the first byte that starts no well-formed UTF-8 sequence, or -1. */
  private static int firstInvalid(byte[] bytes) {
    int at = 0;
    while (at <= bytes.length - RUN && isAscii(bytes, at)) {
      at += RUN;
    }
    while (at < bytes.length && bytes[at] >= 0) {
      at++;
    }
    if (at == bytes.length) {
      return -1;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, at, bytes.length - at);
    CharBuffer scratch = CharBuffer.allocate(SAMPLE);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (in.hasRemaining()) {
      if (decoder.decode(in, scratch.clear(), true).isError()) {
        return in.position();
      }
    }
    return -1;
  }

  /** A method of its own is compiled sooner than one long loop. */
  private static boolean isAscii(byte[] bytes, int from) {
    int all = 0;
    for (int i = from; i < from + RUN; i += 4) {
      all |= bytes[i] | bytes[i + 1] | bytes[i + 2] | bytes[i + 3];
    }
    return all >= 0;
  }

  private boolean startsWith(int... prefix) {
    boolean same = raw.length >= prefix.length;
    for (int i = 0; same && i < prefix.length; i++) {
      same = raw[i] == (byte) prefix[i];
    }
    return same;
  }

  private static BadInput tooLarge(String name) {
    return refusal(name, "the input is larger than 2 GiB, the most that can be read");
  }

  private static BadInput refusal(String name, String message) {
    return new BadInput(Diagnostic.error(name, message));
  }
}
