package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.util.function.LongToIntFunction;

/** Messages at places in a reader's own terms, which become offsets only when a message is due. */
public final class Places {
  public final Source source;
  public final ReadState reading;
  private final LongToIntFunction offsets;

  public Places(Source source, ReadState reading, LongToIntFunction offsets) {
    this.source = source;
    this.reading = reading;
    this.offsets = offsets;
  }

  /** For a reader whose places are offsets. */
  public Places(Source source, ReadState reading) {
    this(source, reading, place -> (int) place);
  }

  public void warn(long place, String message) {
    if (!reading.hasWarned(message)) {
      reading.warn(source, offsets.applyAsInt(place), message);
    }
  }

  public BadInput error(long place, String message) {
    return source.refusal(offsets.applyAsInt(place), message);
  }
}
