package graft.internal.interpreter.syntax;

import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Declarations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Loads text for the tests of this package. */
final class Texts {
  private Texts() {}

  static Declarations load(String text) {
    return Loader.load(Source.of("t.graft", text), warning -> {});
  }

  static HostGraph graph(String text) {
    return GraphTextReader.read(Source.of("t.graph", text));
  }

  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/syntax"))) {
      return files.sorted().toList();
    }
  }
}
