package graft.internal.semantics.satisfaction.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MembershipVariablesTest {
  @Test
  void agreeWithAListWhileTheyGrowAndAreCutBack() {
    Random random = new Random(1);
    MembershipVariables variables = new MembershipVariables();
    List<Integer> order = new ArrayList<>(List.of(-1));
    Map<Integer, Integer> expected = new HashMap<>();
    for (int step = 1; step <= 200_000; step++) {
      int set = random.nextInt(12);
      int item = random.nextInt(3000);
      if (expected.putIfAbsent(12 * item + set, order.size()) == null) {
        order.add(12 * item + set);
      }
      assertThat(variables.member(set, item)).isEqualTo(2 * expected.get(12 * item + set));
      if (step % 30_000 == 0) {
        variables.truncate(1 + random.nextInt(order.size()));
        while (order.size() > variables.count()) {
          expected.remove(order.remove(order.size() - 1));
        }
      }
    }
  }
}
