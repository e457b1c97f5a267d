package graft.internal.interpreter.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PhrasesTest {
  @Test
  void quotesSourceOnOneLineWithoutComments() {
    assertThat(Phrases.quote("a // note\n   and /* b */ exists (`x//y`:\"p  \\\"//q\")"))
        .isEqualTo("a and exists (`x//y`:\"p  \\\"//q\")");
    assertThat(Phrases.quote("x".repeat(500))).hasSizeLessThan(200).endsWith("...");
  }

  @Test
  void keepsControlCharactersFromTheTerminal() {
    assertThat(Phrases.id("a\u001b[2J")).doesNotContain("\u001b");
  }
}
