package graft.internal.semantics.satisfaction.sets;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class SatProblemTest {
  @Test
  void theCheapMethodsAgreeWithSat4jAsClausesAreAddedAndTheirModelsAreModels() {
    Meter meter = new Meter(Budget.unlimited());
    SatProblem tuned = new SatProblem(meter, true);
    SatProblem plain = new SatProblem(meter, false);
    int refuted = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Generator(seed).random();
      boolean hard = seed % 50 == 0;
      int variables = hard ? 90 : 1 + random.nextInt(25);
      tuned.clear();
      plain.clear();
      List<int[]> clauses = new ArrayList<>();
      for (int round = 0; round < 5; round++) {
        for (int i = hard ? variables : 1 + variables / 3; i > 0; i--) {
          int width = hard ? 3 : random.nextInt(20) == 0 ? 1 : 2 + random.nextInt(1 + seed % 3);
          int[] clause = random.ints(width, 0, 2 * variables).toArray();
          clauses.add(clause);
          add(tuned, clause);
          add(plain, clause);
        }
        boolean satisfiable = plain.solve();
        assertThat(tuned.solve()).as("seed %d", seed).isEqualTo(satisfiable);
        assertThat(!satisfiable || (satisfies(tuned, clauses) && satisfies(plain, clauses)))
            .as("model, seed %d", seed)
            .isTrue();
        refuted += satisfiable ? 0 : 1;
      }
    }
    assertThat(refuted).isBetween(100, 1900);
  }

  private static void add(SatProblem problem, int[] clause) {
    IntStack literals = new IntStack();
    for (int literal : clause) {
      literals.push(problem.variables.member(1, literal / 2) ^ (literal % 2));
    }
    problem.clauses.add(literals, 0);
  }

  private static boolean satisfies(SatProblem problem, List<int[]> clauses) {
    IntPredicate isTrue =
        literal -> new SetValue.Unknown(problem, 1).contains(literal / 2) == (literal % 2 == 0);
    return clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(isTrue));
  }
}
