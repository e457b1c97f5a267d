package graft.internal.semantics.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.condition.Term;
import graft.internal.semantics.term.TermOperations;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurrogatesTest {
  @Test
  void noLabelHoldsAHalf() {
    for (String text : List.of("\uD83D", "\uDE00", "\uDE00\uD83D", "😀\uDE00", "\uD83D😀")) {
      assertThatThrownBy(() -> Label.of(text))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("half a surrogate pair");
    }
  }

  @Test
  void noSubstringSplitsAPair() {
    List<String> characters = List.of("😀", "a", "😁", "😂");
    Label whole = Label.of(String.join("", characters));
    Term operand = new Term.Constant(whole);
    for (Term.Function count : List.of(Term.Function.CHARS, Term.Function.SIZE)) {
      assertThat(TermOperations.apply(new Term.Unary(count, operand), List.of(whole)))
          .isEqualTo(Label.of(4));
    }
    for (int from = 0; from < 4; from++) {
      for (int to = from; to <= 4; to++) {
        Label expected = Label.of(String.join("", characters.subList(from, to)));
        for (int start : List.of(from, from - 4)) {
          assertThat(TermOperations.apply(new Term.Slice(operand, true, start, to), List.of(whole)))
              .isEqualTo(expected);
        }
      }
    }
  }
}
