package graft.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The calculus and the prover on {@code any}, parameters and alternatives of labels. */
class CoincidingItemsTest {
  private String file = "";

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    String text =
        """
        constraint loop(edge e) = exists (v)-[e]->(v)
        constraint same(v, w) = v is w
        constraint tidy = forall any (a)-[e:x|y]->(b) . loop(e) and same(a, b)
        rule mark { (a:1|2)-[e]->(a) => (a)-[e:x]->(a) }
        rule spoil { (a:1|2)-[e]->(b) => (a)-[e:y]->(b) }
        program good requires tidy ensures tidy { mark }
        program bad requires tidy ensures tidy { spoil }
        graph proper { (a:2)->(b) }
        graph other { (a:3)->(b) }
        """;
    file = "'" + Files.writeString(folder.resolve("t.graft"), text) + "'";
  }

  @Test
  void aTrueTripleIsProvedAndAFalseOneIsNot() {
    assertThat(Console.graft("prove " + file + " --program good").output())
        .contains("good: proved for all graphs");
    assertThat(Console.graft("prove " + file + " --program bad").exit()).isEqualTo(1);
  }

  @Test
  void theCrossCheckAgrees() {
    Console console = Console.graft("check " + file + " --program good --nodes 2 --edges 2");
    assertThat(console.output()).contains("good: holds").contains("cross-checks agreed");
  }

  @Test
  void aPreconditionKnowsTheAlternativesOfTheLeftSide() {
    String wlp = Console.graft("wlp " + file + " --of spoil --post tidy").output();
    assertThat(Console.graft("eval " + file + " --constraint '" + wlp + "'").output())
        .contains("on proper: false", "on other: true");
  }
}
