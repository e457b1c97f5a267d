package graft.internal.interpreter.print;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.mso.Form;
import graft.internal.contracts.mso.NormalForm;
import graft.internal.contracts.mso.Unfolding;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TranslationsTest {
  @Test
  void printedTranslationsParseAloneAndKeepTheMeaning() {
    Declarations none = Loader.load(Source.of("t.graft", ""), warning -> {});
    int sentences = 0;
    for (int seed = 0; seed < 400; seed++) {
      Generator generator = seed % 4 == 0 ? new Generator(seed).withTerms() : new Generator(seed);
      Condition condition = generator.constraint(3);
      List<String> texts = new ArrayList<>();
      texts.add(Printer.condition(Unfolding.of(condition, SizeLimits.standard()), Pattern.EMPTY));
      texts.add(Printer.condition(NormalForm.of(condition, SizeLimits.standard()), Pattern.EMPTY));
      try {
        texts.add(MsoPrinter.block(Form.of(condition, SizeLimits.standard())));
        sentences++;
      } catch (Form.Inexpressible e) {
        assertThat(e.what()).containsAnyOf("#", "comparison");
      }
      for (String text : texts) {
        Condition back = Loader.condition(none, "condition", text);
        for (int i = 0; i < 4; i++) {
          HostGraph graph = generator.graph(4, 4);
          assertThat(Definitions.holds(graph, back))
              .as("seed %d: %s", seed, text)
              .isEqualTo(Definitions.holds(graph, condition));
        }
      }
    }
    assertThat(sentences).isGreaterThan(120);
  }
}
