package graft.internal.interpreter.formats;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Remembers how recent paints are spelt, since most graphs have few. */
final class PaintTexts {
  private static final int BITS = 10;

  private final LongFunction<String> spelling;
  private final long[] paints = new long[1 << BITS];
  private final @Nullable String[] texts = new String[1 << BITS];

  PaintTexts(LongFunction<String> spelling) {
    this.spelling = spelling;
  }

  String of(long paint) {
    int slot = (int) (paint * 0x9E3779B97F4A7C15L >>> (Long.SIZE - BITS));
    String text = texts[slot];
    if (text == null || paints[slot] != paint) {
      text = spelling.apply(paint);
      texts[slot] = text;
      paints[slot] = paint;
    }
    return text;
  }
}
