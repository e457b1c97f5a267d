package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.util.function.LongToIntFunction;

/** Messages at places in a reader's own terms, which become offsets only when a message is due. */
public final class PlaceReporter {
  public final Source source;
  public final ReadState state;
  private final LongToIntFunction offsets;

  public PlaceReporter(Source source, ReadState state, LongToIntFunction offsets) {
    this.source = source;
    this.state = state;
    this.offsets = offsets;
  }

  /** For a reader whose places are offsets. */
  public PlaceReporter(Source source, ReadState state) {
    this(source, state, place -> (int) place);
  }

  public void warn(long place, String message) {
    if (!state.hasWarned(message)) {
      state.warn(source, offsets.applyAsInt(place), message);
    }
  }

  public BadInput error(long place, String message) {
    return source.refusal(offsets.applyAsInt(place), message);
  }
}
