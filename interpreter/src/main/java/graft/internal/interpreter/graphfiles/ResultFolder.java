package graft.internal.interpreter.graphfiles;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.source.AtomicFile;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A folder with a file for each result of an exploration. Several processes may write to it. */
public record ResultFolder(String path, Format format) implements Serializable {
  /** Makes the folder, before the work whose results would be lost. */
  public static ResultFolder prepare(Path folder, Format format) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      String cause =
          Files.exists(folder) ? "there is a file of that name" : "its place cannot be written to";
      throw new BadInput(folder.toString(), "cannot make the folder: " + cause);
    }
    return new ResultFolder(folder.toAbsolutePath().toString(), format);
  }

  /** The files are numbered from one more than {@code before}. Returns each warning once. */
  public List<Diagnostic> write(List<HostGraph> graphs, long before) {
    Set<Diagnostic> warnings = new LinkedHashSet<>();
    long number = before;
    for (HostGraph graph : graphs) {
      AtomicFile.write(file(++number), out -> GraphFiles.write(graph, format, out, warnings::add));
    }
    return List.copyOf(warnings);
  }

  /** Refuses a folder in which this process does not see what the others have written. */
  public void requireWritten(long count) {
    if (!Files.exists(file(1)) || !Files.exists(file(count))) {
      throw unshared(path);
    }
  }

  /** The refusal of a folder that some process of a cluster does not see. */
  public static BadInput unshared(String folder) {
    return new BadInput(folder, "the driver and every executor must see this folder, at this path");
  }

  /** Warns of files that an earlier job with more results has left. */
  public void finish(long count, Consumer<Diagnostic> warnings) {
    if (Files.exists(file(count + 1))) {
      String message = "this file and those with higher numbers are not results of this job";
      warnings.accept(Diagnostic.warning(file(count + 1).toString(), message));
    }
  }

  private Path file(long number) {
    return Path.of(path, "result-" + number + "." + format.extension());
  }
}
