package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Loads the files in {@code resources/syntax}. A line that ends in {@code // expect: COLUMN:
 * error|warning: TEXT} must get a diagnostic that starts so, and no other line may get any.
 */
class ExpectationsTest {
  private static final String MARKER = "// expect: ";

  @TestFactory
  Stream<DynamicTest> eachFileGetsTheDiagnosticsThatItExpects() throws IOException {
    return Texts.cases().stream()
        .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
  }

  @Test
  void aDamagedSourceLoadsOrIsBadInput() throws IOException {
    Random random = new Random(1);
    int loaded = 0;
    int refused = 0;
    for (Path file : Texts.cases()) {
      List<String> lines = Files.readAllLines(file);
      lines.replaceAll(line -> line.replaceAll("//.*", ""));
      String whole = String.join("\n", lines);
      for (int round = 0; round < 1000; round++) {
        int first = random.nextInt(lines.size());
        String text = round % 10 == 0 ? whole : lines.get(first) + " ";
        int at = random.nextInt(text.length());
        int from = random.nextInt(whole.length() - 8);
        String inserted = whole.substring(from, from + random.nextInt(8));
        String rest = text.substring(Math.min(text.length(), at + random.nextInt(4)));
        try {
          Texts.load(text.substring(0, at) + (round % 3 == 0 ? "" : inserted + rest));
          loaded++;
        } catch (BadInput e) {
          assertThat(e.diagnostics().get(0).line()).isPositive();
          refused++;
        }
      }
    }
    assertThat(loaded).isGreaterThan(100);
    assertThat(refused).isGreaterThan(100);
  }

  private static void check(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      int marker = lines.get(i).indexOf(MARKER);
      if (marker >= 0) {
        expected.add("t:" + (i + 1) + ":" + lines.get(i).substring(marker + MARKER.length()));
      }
    }
    List<Diagnostic> found = new ArrayList<>();
    try {
      Loader.load(file, "t", new Sources(false), null, found::add);
    } catch (BadInput e) {
      found.addAll(e.diagnostics());
    }
    assertThat(found.stream().map(Diagnostic::render).toList())
        .zipSatisfy(expected, (actual, start) -> assertThat(actual).startsWith(start));
  }
}
