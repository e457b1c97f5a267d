package graft.internal.semantics.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedIntSetTest {
  @Test
  void agreesWithALinkedHashSet() {
    Random random = new Random(1);
    OrderedIntSet set = new OrderedIntSet();
    for (int bound = 1; bound < 300; bound += 7) {
      Set<Integer> expected = new LinkedHashSet<>();
      for (int i = 0; i < bound; i++) {
        int value = random.nextInt(3 * bound);
        assertThat(set.contains(value)).isEqualTo(expected.contains(value));
        assertThat(set.add(value)).isEqualTo(expected.add(value));
      }
      assertThat(IntStream.range(0, set.size()).map(set::get)).containsExactlyElementsOf(expected);
      set.clear();
    }
  }
}
