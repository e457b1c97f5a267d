package graft.internal.interpreter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzTargetTest {
  /** Otherwise the fuzzer would search among refusals alone. */
  @ParameterizedTest
  @MethodSource("graft.internal.interpreter.fuzz.FuzzTarget#parsers")
  void someSeedIsAccepted(String parser) throws IOException {
    int accepted = 0;
    for (byte[] seed : Seeds.samples(parser)) {
      accepted += FuzzTarget.accepts(parser, seed) ? 1 : 0;
    }
    assertThat(accepted).isPositive();
  }

  /** The folders are named by path, so a test that moves could drop out unnoticed. */
  @ParameterizedTest
  @CsvSource({"gp2, Main =", "graft, constraint", "col, p edge", "csv, zero bytes"})
  void testsOfTheParserGiveSeeds(String parser, String text) throws IOException {
    assertThat(Seeds.testStrings(parser))
        .map(seed -> new String(seed, StandardCharsets.UTF_8))
        .anyMatch(seed -> seed.contains(text));
  }
}
