package graft.internal.interpreter.syntax;

import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where the {@link Sources} came from. */
public final class SourceFiles {
  private SourceFiles() {}

  /** The files that were imported, directly or not, each once and as messages call it. */
  public static List<Path> imports(Sources sources, FileSystem system) {
    List<Path> files = new ArrayList<>();
    for (int i = 1; i < sources.texts.size(); i++) {
      Sources.Text text = sources.texts.get(i);
      if (text.file() == i) {
        files.add(system.getPath(text.name()));
      }
    }
    return List.copyOf(files);
  }
}
