package graft.internal.semantics.satisfaction.sat;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TwoSatTest {
  @Test
  void propagationAgreesWithComponents() {
    int satisfiable = 0;
    TwoSat plain = new TwoSat(new Meter(Budget.unlimited()), Integer.MAX_VALUE);
    TwoSat tuned = new TwoSat(new Meter(Budget.unlimited()), 0);
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      int variables = 2 + random.nextInt(80);
      IntStack pairs = new IntStack();
      for (int i = 2 * random.nextInt(3 * variables); i > 0; i--) {
        pairs.push(2 + random.nextInt(2 * variables - 2));
      }
      boolean expected = plain.solve(pairs, variables);
      assertThat(tuned.solve(pairs, variables)).as("seed %d", seed).isEqualTo(expected);
      if (expected) {
        satisfiable++;
        assertThat(isModel(tuned, pairs)).as("seed %d", seed).isTrue();
      } else {
        int literal = tuned.contradictory();
        assertThat(implies(tuned, literal, literal ^ 1) && implies(tuned, literal ^ 1, literal))
            .as("seed %d", seed)
            .isTrue();
      }
    }
    assertThat(satisfiable).isBetween(500, 2500);
  }

  @Test
  void propagationGivesUpWhereEachAssumptionWalksOneLongChain() {
    int length = 100;
    IntStack pairs = new IntStack();
    for (int i = 1; i <= length; i++) {
      int link = 2 * (length + i);
      for (int literal : new int[] {2 * i, 2 * (length + 1), link ^ 1, link + 2}) {
        pairs.push(literal);
      }
      pairs.push(2 * (2 * length + 1) + 1);
      pairs.push(2 * i);
    }
    int variables = 2 * length + 2;
    TwoSat twoSat = new TwoSat(new Meter(Budget.unlimited()), 0);
    assertThat(twoSat.solve(pairs, variables) && isModel(twoSat, pairs)).isTrue();
    int[] starts = new int[2 * variables + 1];
    int[] targets = new int[pairs.size()];
    Arrays.setAll(starts, twoSat::start);
    Arrays.setAll(targets, twoSat::implied);
    assertThat(new UnitPropagation(starts, targets, 2 * variables).decide()).isFalse();
  }

  private static boolean isModel(TwoSat twoSat, IntStack pairs) {
    for (int i = 0; i < pairs.size(); i++) {
      int literal = pairs.get(i);
      if (twoSat.value(literal) == twoSat.value(literal ^ 1)
          || !(twoSat.value(literal) || twoSat.value(pairs.get(i ^ 1)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean implies(TwoSat twoSat, int premise, int conclusion) {
    OrderedIntSet reached = new OrderedIntSet();
    reached.add(premise);
    for (int head = 0; head < reached.size(); head++) {
      for (int i = twoSat.start(reached.get(head)); i < twoSat.start(reached.get(head) + 1); i++) {
        reached.add(twoSat.implied(i));
      }
    }
    return reached.contains(conclusion);
  }
}
