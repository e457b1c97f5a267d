package graft.internal.interpreter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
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
}
