package graft.internal.interpreter.source;

import graft.internal.semantics.graph.Surrogates;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file before decoding, and the one place that decodes them. {@link #decode()} reads
 * what shows itself to be Unicode. Code pages are read on request: {@link #in} for one that is
 * named, {@link #guessed} for Windows-1252.
 */
public final class EncodedText {
  private static final int SAMPLE = 4096;
  private static final String FIX =
      "; save the file as UTF-8, or name its encoding with --encoding";

  private final String name;
  private final byte[] raw;

  /** Whether the bytes were converted to UTF-8, so that what the file declares no longer holds. */
  private final boolean converted;

  private @Nullable BadInput notUtf8;
  private @Nullable Diagnostic decomposed;

  private EncodedText(String name, byte[] raw, boolean converted) {
    this.name = name;
    this.raw = raw;
    this.converted = converted;
  }

  public static EncodedText read(Path path, String shownName) {
    return new EncodedText(shownName, Bytes.read(path, shownName), false);
  }

  public static EncodedText read(InputStream in, String shownName) {
    return new EncodedText(shownName, Bytes.read(in, shownName), false);
  }

  /** What is inside, if the bytes are compressed with gzip. */
  public EncodedText unpacked() {
    return startsWith(0x1F, 0x8B) ? new EncodedText(name, Bytes.unpack(raw, name), false) : this;
  }

  /** Reads UTF-8 or UTF-16, with or without a byte-order mark, or UTF-32 with one. */
  public Source decode() {
    refuseOtherKinds();
    Charset wide = wide();
    byte[] bytes = wide != null ? convert(wide) : raw;
    if (wide == null && startsWith(0xEF, 0xBB, 0xBF)) {
      bytes = Arrays.copyOfRange(raw, 3, raw.length);
    }
    Source source = new Source(name, bytes);
    int first = Utf8.firstNonAscii(bytes);
    if (first < 0) {
      return source;
    }
    int bad = Utf8.firstInvalid(bytes, first);
    if (bad >= 0) {
      notUtf8 = source.refusal(bad, invalid(bytes[bad]) + FIX);
      throw notUtf8;
    }
    int letter = Utf8.firstDecomposed(bytes, first);
    if (letter >= 0) {
      String message =
          "this letter and its accent are two characters (NFD), which differ from the one that a"
              + " keyboard types; to make them match, save the file composed (NFC)";
      decomposed = source.warning(letter, message);
    }
    return source;
  }

  /**
   * Reads a text that may also be in a code page: the given one, or else Windows-1252 with a
   * warning. A text that is valid Unicode is read as such, since it may be imported beside others
   * that are not.
   */
  public Source decode(@Nullable Charset encoding, Consumer<Diagnostic> warnings) {
    EncodedText text = this;
    Source source;
    try {
      source = decode();
    } catch (BadInput refusal) {
      if (!mayBeCodePage(refusal)) {
        throw refusal;
      }
      text = encoding != null ? in(encoding, warnings) : guessed(warnings);
      source = text.decode();
    }
    text.report(warnings);
    return source;
  }

  /** Passes on what {@link #decode()} found doubtful. */
  public void report(Consumer<Diagnostic> warnings) {
    if (decomposed != null) {
      warnings.accept(decomposed);
    }
  }

  /** Whether this is the refusal of {@link #decode()} that a code page might get round. */
  public boolean mayBeCodePage(BadInput refusal) {
    return refusal.equals(notUtf8) && !showsUnicode();
  }

  /** The text in an encoding that the user named. A byte-order mark overrules it. */
  public EncodedText in(Charset charset, Consumer<Diagnostic> warnings) {
    if (hasMark()) {
      return this;
    }
    refuseOtherKinds();
    EncodedText text = new EncodedText(name, convert(charset), true);
    int first = Utf8.firstNonAscii(raw);
    if (first >= 0 && !charset.name().startsWith("UTF") && Utf8.firstInvalid(raw, first) < 0) {
      String message = "the file looks like UTF-8, but is read as " + charset + " (--encoding)";
      warnings.accept(new Source(name, text.raw).warning(first, message));
    }
    return text;
  }

  /** Bytes that are not UTF-8 as Windows-1252, with a warning; refused if that is doubtful. */
  public EncodedText guessed(Consumer<Diagnostic> warnings) {
    Source bytes = new Source(name, raw);
    int bad = Utf8.firstInvalid(raw, 0);
    int good = Utf8.firstSequence(raw);
    for (byte b : raw) {
      if (b == 0) {
        throw new BadInput(name, "this is not text: it has zero bytes" + FIX);
      }
    }
    if (good >= 0) {
      String mixed = ", but line " + bytes.line(good) + " has UTF-8, so encodings may be mixed";
      throw bytes.refusal(bad, invalid(raw[bad]) + mixed + FIX);
    }
    EncodedText text = new EncodedText(name, convert(Charset.forName("windows-1252")), true);
    String guess = ", so the file is read as Windows-1252; --encoding names another code page";
    warnings.accept(new Source(name, text.raw).warning(bad, invalid(raw[bad]) + guess));
    return text;
  }

  /**
   * The reading for a format that can declare Latin-1. Null where that changes nothing (ASCII) or
   * the encoding is settled (a byte-order mark, UTF-16, {@link #in}).
   */
  public @Nullable Source asLatin1() {
    return showsUnicode() || Utf8.firstNonAscii(raw) < 0
        ? null
        : new Source(name, convert(StandardCharsets.ISO_8859_1));
  }

  private boolean showsUnicode() {
    return converted || hasMark() || wide() != null;
  }

  private boolean hasMark() {
    return startsWith(0xEF, 0xBB, 0xBF)
        || startsWith(0xFF, 0xFE)
        || startsWith(0xFE, 0xFF)
        || startsWith(0, 0, 0xFE, 0xFF);
  }

  private void refuseOtherKinds() {
    if (startsWith(0x1F, 0x8B)) {
      throw new BadInput(name, "the file is compressed with gzip; unpack it first (gunzip)");
    } else if (startsWith('P', 'K', 3, 4) || startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInput(name, "this is a zip archive or a workbook; unpack it, or save as CSV");
    } else if (startsWith(0xFD, '7', 'z') || startsWith(0x28, 0xB5, 0x2F, 0xFD)) {
      throw new BadInput(name, "the file is compressed, but not with gzip; unpack it first");
    }
  }

  /** Without a mark, UTF-16 shows in the zero halves of the ASCII that every format is full of. */
  private @Nullable Charset wide() {
    if (converted) {
      return null;
    } else if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    } else if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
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

  /** To UTF-8, piece by piece, so that the whole text is never held as characters. */
  private byte[] convert(Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(raw);
    CharBuffer piece = CharBuffer.allocate(SAMPLE);
    ByteArrayOutputStream out = new ByteArrayOutputStream(raw.length / 2);
    CoderResult result;
    do {
      result = decoder.decode(in, piece, true);
      String text = piece.flip().toString();
      // The decoders of UTF-32 and CESU-8 let halves through, and may end a piece inside a pair.
      int lone = Surrogates.firstLone(text);
      int whole = lone < 0 ? text.length() : lone;
      byte[] bytes = text.substring(0, whole).getBytes(StandardCharsets.UTF_8);
      Bytes.checkSize(name, (long) out.size() + bytes.length);
      out.writeBytes(bytes);
      if (lone >= 0 && !(result.isOverflow() && lone == text.length() - 1)) {
        throw refusalAfter(out, Surrogates.fault(text.charAt(lone)));
      }
      piece.position(whole).compact();
    } while (result.isOverflow());
    if (result.isError()) {
      throw refusalAfter(out, "byte " + hex(raw[in.position()]) + " is not valid " + charset + FIX);
    }
    return out.toByteArray();
  }

  private BadInput refusalAfter(ByteArrayOutputStream read, String message) {
    return new BadInput(new Source(name, read.toByteArray()).error(read.size(), message));
  }

  private boolean startsWith(int... prefix) {
    boolean same = raw.length >= prefix.length;
    for (int i = 0; same && i < prefix.length; i++) {
      same = raw[i] == (byte) prefix[i];
    }
    return same;
  }

  private static String invalid(byte b) {
    return "byte " + hex(b) + " is not valid UTF-8";
  }

  private static String hex(byte b) {
    return "0x" + Integer.toHexString(0x100 | (b & 0xFF)).substring(1).toUpperCase(Locale.ROOT);
  }
}
