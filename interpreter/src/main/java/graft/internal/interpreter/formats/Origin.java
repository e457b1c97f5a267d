package graft.internal.interpreter.formats;

/**
 * The format that a graph came in, or its substitute if that is only read, with what only its file
 * knew.
 */
public record Origin(Format format, FileMetadata extras) {
  public Origin {
    format = format.output();
  }

  public static Origin of(Format format) {
    return new Origin(format, FileMetadata.NONE);
  }
}
