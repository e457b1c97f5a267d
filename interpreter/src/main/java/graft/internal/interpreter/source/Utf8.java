package graft.internal.interpreter.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Searches in bytes that may be UTF-8. Each gives an offset, or -1. */
final class Utf8 {
  private static final int RUN = 128;

  private Utf8() {}

  static int firstNonAscii(byte[] bytes) {
    int at = 0;
    while (at <= bytes.length - RUN && isAscii(bytes, at)) {
      at += RUN;
    }
    while (at < bytes.length && bytes[at] >= 0) {
      at++;
    }
    return at < bytes.length ? at : -1;
  }

  /** The first byte that starts no well-formed sequence. */
  static int firstInvalid(byte[] bytes, int from) {
    ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
    CharBuffer scratch = CharBuffer.allocate(4096);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (in.hasRemaining()) {
      if (decoder.decode(in, scratch.clear(), true).isError()) {
        return in.position();
      }
    }
    return -1;
  }

  /** The first lead byte with all its continuation bytes, which a code page seldom has. */
  static int firstSequence(byte[] bytes) {
    for (int at = 0; at < bytes.length; at++) {
      int lead = bytes[at] & 0xFF;
      if (lead >= 0xC2 && lead <= 0xF4) {
        int end = at + (lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4);
        int next = at + 1;
        while (next < end && next < bytes.length && continues(bytes[next])) {
          next++;
        }
        if (next == end) {
          return at;
        }
      }
    }
    return -1;
  }

  /** In valid UTF-8, the first letter that would be one character with the accent after it. */
  static int firstDecomposed(byte[] bytes, int from) {
    for (int at = Math.max(1, from); at < bytes.length - 1; at++) {
      int lead = bytes[at] & 0xFF;
      // U+0300 to U+037F, and the voicing marks of kana.
      boolean kana = lead == 0xE3 && bytes[at + 1] == (byte) 0x82 && bytes[at + 2] < (byte) 0x9B;
      if (lead == 0xCC || lead == 0xCD || kana) {
        int start = at - 1;
        while (continues(bytes[start])) {
          start--;
        }
        String pair = new String(bytes, start, at - start + (kana ? 3 : 2), StandardCharsets.UTF_8);
        if (Normalizer.normalize(pair, Normalizer.Form.NFC).length() < pair.length()) {
          return start;
        }
      }
    }
    return -1;
  }

  static boolean continues(byte b) {
    return (b & 0xC0) == 0x80;
  }

  /** A method of its own is compiled sooner than one long loop. */
  private static boolean isAscii(byte[] bytes, int from) {
    int all = 0;
    for (int i = from; i < from + RUN; i += 4) {
      all |= bytes[i] | bytes[i + 1] | bytes[i + 2] | bytes[i + 3];
    }
    return all >= 0;
  }
}
