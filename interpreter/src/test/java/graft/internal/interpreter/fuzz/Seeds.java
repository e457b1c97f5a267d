package graft.internal.interpreter.fuzz;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.source.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inputs that fuzzing starts from, made of the project's own files. */
final class Seeds {
  private static final Pattern LITERAL =
      Pattern.compile("(?s)\"\"\"\\n(.*?)\"\"\"|\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"");

  /** No writer can make these from the samples. */
  private static final Map<Format, String> READ_ONLY =
      Map.of(
          Format.MATRIX_MARKET,
          "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0.5\n3 3 -2\n",
          Format.PAJEK,
          "*Vertices 3\n1 \"a b\" 0.1 0.2 box\n*Arcs\n1 2 3 l x\n*Edgeslist\n2 1 3\n",
          Format.ADJACENCY_LIST,
          "a b c\nb c\nc\n",
          Format.ADJACENCY_MATRIX,
          ",a,b\na,0,2\nb,1,0\n",
          Format.GEXF,
          """
          <gexf><graph defaultedgetype="directed">
          <attributes class="node"><attribute id="0" title="age" type="integer"/></attributes>
          <nodes><node id="a" label="x"><attvalues><attvalue for="0" value="3"/></attvalues></node>
          <node id="b"/></nodes><edges><edge source="a" target="b" weight="2.5"/></edges>
          </graph></gexf>
          """);

  private Seeds() {}

  /** The samples in this language, or every sample graph that this format can hold. */
  static List<byte[]> samples(String parser) throws IOException {
    Format format = Format.named(parser);
    if (format != null && !format.isWritable()) {
      return List.of(READ_ONLY.get(format).getBytes(StandardCharsets.UTF_8));
    }
    List<byte[]> seeds = new ArrayList<>();
    for (Path file : files("../samples")) {
      String name = file.toString();
      if (name.endsWith("." + parser)) {
        seeds.add(Files.readAllBytes(file));
      } else if (format != null && Format.ofFile(name) != null) {
        GraphFile read =
            GraphFiles.read(
                name, InputStream.nullInputStream(), ReadOptions.DEFAULT, warning -> {});
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try {
          GraphFiles.write(read.graphs().get(0), format, written, warning -> {});
          seeds.add(written.toByteArray());
        } catch (BadInput unspellable) {
          // The other samples remain.
        }
      }
    }
    return seeds;
  }

  /** The strings in the parsers' tests, which reach syntax that no sample has. */
  static List<byte[]> testStrings(String parser) throws IOException {
    List<String> packages =
        switch (parser) {
          case "gp2" -> List.of("gp2");
          case "graft", "graph" -> List.of("syntax");
          default -> List.of("formats", "graphfiles");
        };
    List<Path> tests = new ArrayList<>();
    for (String name : packages) {
      tests.addAll(files("src/test/java/graft/internal/interpreter/" + name));
    }
    Set<String> strings = new LinkedHashSet<>();
    for (Path file : tests) {
      for (MatchResult literal : LITERAL.matcher(Files.readString(file)).results().toList()) {
        try {
          strings.add(
              (literal.group(1) != null ? literal.group(1).stripIndent() : literal.group(2))
                  .translateEscapes());
        } catch (IllegalArgumentException unicodeEscape) {
          // Only the compiler translates these.
        }
      }
    }
    return strings.stream().map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.toString().contains("target"))
          .sorted()
          .toList();
    }
  }
}
