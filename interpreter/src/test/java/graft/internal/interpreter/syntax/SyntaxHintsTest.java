package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.program.Declarations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Programs as users of other languages would write them, from {@code resources/habits.cases}. */
class SyntaxHintsTest {
  @TestFactory
  Stream<DynamicTest> eachProgramGetsItsAdviceAndNothingElse() throws IOException {
    return cases().entrySet().stream()
        .map(
            example ->
                DynamicTest.dynamicTest(
                    example.getKey(),
                    () ->
                        assertThat(diagnostics(example.getKey()))
                            .zipSatisfy(example.getValue(), SyntaxHintsTest::check)));
  }

  @Test
  void everyEntryOfTheTableIsReached() throws IOException {
    List<Diagnostic> all =
        cases().keySet().stream().flatMap(program -> diagnostics(program).stream()).toList();
    for (SyntaxHints.Habit habit : SyntaxHints.ALL) {
      List<String> parts = List.of(habit.advice().split("\\$\\d", -1));
      assertThat(all)
          .as(habit.advice())
          .anyMatch(found -> parts.stream().allMatch(found.message()::contains));
    }
  }

  @Test
  void theRemediesLoadWithoutAWarning() {
    assertThat(
            diagnostics(
                """
                import "std"
                rule test { => where acyclic }
                rule step { (a) => (a:{label(a) + 1}) where not exists (a #unmarked) }
                rule _ { (_), () => (_:{label(_) ++ "s"}) where label(_) != "m" }
                program main { if test then skip else (if step then (test; step)!); assert(acyclic) }
                """))
        .isEmpty();
  }

  @Test
  void theTextOfAFlagGetsAdviceToo() {
    Declarations none = Texts.load("");
    assertThatThrownBy(() -> Loader.condition(none, "--post", "true && true"))
        .hasMessageStartingWith("--post:1:6: error: write 'and'");
    assertThatThrownBy(() -> Loader.command(none, "--of", "skip; assert(!true)"))
        .hasMessageStartingWith("--of:1:14: error: write 'not'");
  }

  @Test
  void splicedProgramsGetMessagesWithinTheirText() throws IOException {
    List<String> programs = List.copyOf(cases().keySet());
    Random random = new Random(1);
    for (int round = 0; round < 1500; round++) {
      String head = programs.get(random.nextInt(programs.size()));
      String tail = programs.get(random.nextInt(programs.size()));
      String text =
          head.substring(0, random.nextInt(head.length()))
              + tail.substring(random.nextInt(tail.length()));
      for (Diagnostic found : diagnostics(text)) {
        assertThat(found.column()).as(text).isBetween(1, text.length() + 1);
      }
    }
  }

  private static void check(Diagnostic found, String expected) {
    String[] parts = expected.split(": ", 2);
    assertThat(found.line() + ":" + found.column()).isEqualTo(parts[0]);
    assertThat((found.isError() ? "" : "warning: ") + found.message()).endsWith(parts[1]);
  }

  private static List<Diagnostic> diagnostics(String program) {
    String extension =
        program.startsWith(".gp2 ") ? ".gp2" : program.startsWith(".graph ") ? ".graph" : "";
    String text = program.substring(extension.isEmpty() ? 0 : extension.length() + 1);
    Source source = Source.of("t" + extension, text.replace('¶', '\n'));
    List<Diagnostic> found = new ArrayList<>();
    try {
      if (extension.equals(".graph")) {
        GraphTextReader.read(source);
      } else {
        Loader.load(source, found::add);
      }
    } catch (BadInput e) {
      found.addAll(e.diagnostics());
    }
    return found;
  }

  private static Map<String, List<String>> cases() throws IOException {
    Map<String, List<String>> cases = new LinkedHashMap<>();
    List<String> messages = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/habits.cases"))) {
      if (line.startsWith("  ")) {
        messages.add(line.strip());
      } else if (!line.isEmpty() && !line.startsWith("//")) {
        messages = new ArrayList<>();
        cases.put(line, messages);
      }
    }
    return cases;
  }
}
