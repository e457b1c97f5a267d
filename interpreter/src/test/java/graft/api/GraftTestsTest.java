package graft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraftTestsTest {
  @TempDir Path folder;

  @Test
  void onlyATripleThatHoldsPasses() throws Throwable {
    Path file =
        Files.writeString(
            folder.resolve("p.graft"),
            """
        rule add { => (n) }
        program right ensures exists (n) { add }
        program wrong ensures not exists (n) { add }
        program idle requires false { add }
        program endless ensures true { add! }
        program plain { add }
        """);
    List<DynamicTest> tests =
        GraftTests.triples(
            file,
            Bounds.defaults().withNodes(1).withEdges(0),
            Options.defaults().withMaxStates(20));
    assertThat(tests)
        .extracting(DynamicTest::getDisplayName)
        .containsExactly("right", "wrong", "idle", "endless");
    tests.get(0).getExecutable().execute();
    List<String> verdicts = List.of("wrong: violated", "idle: vacuous", "endless: unknown");
    for (int i = 0; i < verdicts.size(); i++) {
      assertThatThrownBy(tests.get(i + 1).getExecutable()::execute)
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining(verdicts.get(i));
    }
    assertThatThrownBy(
            GraftTests.triples(file, List.of(), Options.defaults()).get(0).getExecutable()::execute)
        .hasMessageContaining("vacuous");
  }

  @Test
  void aFileWithoutTriplesIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("p.graft"), "program main { skip }");
    assertThatThrownBy(() -> GraftTests.triples(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nothing to check");
  }
}
