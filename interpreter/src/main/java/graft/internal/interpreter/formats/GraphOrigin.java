package graft.internal.interpreter.formats;

/**
 * The format that a graph came in, or its substitute if that is only read, with what only its file
 * knew.
 */
public record GraphOrigin(Format format, FileMetadata metadata) {
  public GraphOrigin {
    format = format.output();
  }

  public static GraphOrigin of(Format format) {
    return new GraphOrigin(format, FileMetadata.NONE);
  }
}
