package graft.internal.interpreter.formats;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Remembers how recent packed labels are spelt, since most graphs have few. */
public final class LabelTextCache {
  private static final int BITS = 10;

  private final LongFunction<String> spelling;
  private final long[] packedLabels = new long[1 << BITS];
  private final @Nullable String[] texts = new String[1 << BITS];

  public LabelTextCache(LongFunction<String> spelling) {
    this.spelling = spelling;
  }

  public String of(long packed) {
    int slot = (int) (packed * 0x9E3779B97F4A7C15L >>> (Long.SIZE - BITS));
    String text = texts[slot];
    if (text == null || packedLabels[slot] != packed) {
      text = spelling.apply(packed);
      texts[slot] = text;
      packedLabels[slot] = packed;
    }
    return text;
  }
}
