package graft.api;

import graft.internal.interpreter.source.AtomicFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A self-contained SVG picture. */
public final class Picture {
  private final String svg;

  Picture(String svg) {
    this.svg = svg;
  }

  /** The whole document. */
  public String svg() {
    return svg;
  }

  /** Writes a file, which is replaced only once the new one is complete. */
  public void write(Path file) {
    ApiErrors.translating(
        () -> {
          AtomicFile.write(file, out -> out.write(svg.getBytes(StandardCharsets.UTF_8)));
          return file;
        });
  }
}
