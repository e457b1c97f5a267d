package graft.internal.interpreter.formats;

/** The format that a graph came in, with what only its file knew. */
public record Origin(Format format, Extras extras) {
  public static Origin of(Format format) {
    return new Origin(format, Extras.NONE);
  }
}
