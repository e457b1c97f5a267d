package graft.internal.interpreter.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsTest {
  private final Samples samples = new Samples();

  @Test
  void anEdgeListedBothWaysIsOne() {
    String text = "c note\r\n\r\np edge 3 2\r\ne 2 1\r\n e\t1 2 ";
    assertThat(samples.read(Format.DIMACS, text)).isEqualTo("1 2 3 2>1");
    assertThat(samples.read(new ReadOptions(null, null, true), text)).isEqualTo("1 2 3 2>1 1>2");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void warnsOfMissingEdgesAndUnreadWeights() {
    String text = "p col 2 5\nn 1 9\ne 1 2 4\n";
    assertThat(samples.read(Format.DIMACS, text)).isEqualTo("1 2 1>2");
    assertThat(String.join("", samples.warnings)).contains("cut short", "--label weight");
    assertThat(samples.read(new ReadOptions(null, "weight", false), text)).isEqualTo("1:9 2 1>2:4");
  }

  @ParameterizedTest
  @CsvSource({
    "p edge 99999999999999999999999 0, too many nodes",
    "p edge 2 1;e 1 3, 2:5: error: there is no node 3",
    "p edge 2 1;e 0 1, no node 0",
    "p edge 2 1;e 1, expected a node number",
    "p edge 2 1;e 1 2 e 2 1, end of the line",
    "p edge 1 0;p edge 1 0, second problem line",
    "e 1 2, before this line",
    "p cnf 1 1, or 'col'",
    "c nothing, no problem line"
  })
  void refusesWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> samples.read(Format.DIMACS, text.replace(';', '\n')))
        .hasMessageContaining(message);
  }

  @Test
  void writingWarnsOfExactlyWhatIsLost() throws IOException {
    assertThat(samples.write(samples.graph("(1)->(2)->(2)"), Format.DIMACS))
        .isEqualTo("p edge 2 2\ne 1 2\ne 2 2\n");
    assertThat(samples.warnings).isEmpty();
    samples.write(samples.graph("(a:x #red #root)-[e]->(b)->(a)"), Format.DIMACS);
    assertThat(samples.warnings)
        .singleElement()
        .asString()
        .contains("labels", "marks", "roots", "node ids", "edge ids", "opposite");
  }
}
