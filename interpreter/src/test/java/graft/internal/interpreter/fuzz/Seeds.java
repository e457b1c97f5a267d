package graft.internal.interpreter.fuzz;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.GraphFiles;
import graft.internal.interpreter.formats.ReadOptions;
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
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inputs that fuzzing starts from, made of the project's own files. */
final class Seeds {
  private static final Pattern LITERAL =
      Pattern.compile("(?s)\"\"\"\\n(.*?)\"\"\"|\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"");

  private Seeds() {}

  /** The samples in this language, or every sample graph that this format can hold. */
  static List<byte[]> samples(String parser) throws IOException {
    Format format = Format.named(parser);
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
    String tests =
        parser.equals("gp2")
            ? "gp2"
            : parser.equals("graft") || parser.equals("graph") ? "syntax" : "formats";
    Set<String> strings = new LinkedHashSet<>();
    for (Path file : files("src/test/java/graft/internal/interpreter/" + tests)) {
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
