package graft.internal.semantics.explore;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import graft.internal.semantics.testkit.Recorder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResumeTest {
  @Test
  void anExplorationGoesOnFromAnyCheckpointToTheSameAnswer() {
    int resumed = 0;
    for (int seed = 0; seed < 400; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Program program = Programs.program(RandomPrograms.finite(generator, seed % 2 == 0));
      resumed += resumeEverywhere(program, generator.graph(4, 4), 1, 3);
    }
    assertThat(resumed).isGreaterThan(1000);
  }

  @Test
  void soDoesOneWhoseBatchesAreSharedByThreads() {
    Program program = Programs.program(Programs.loop(Programs.apply(Programs.LINK)));
    assertThat(resumeEverywhere(program, Programs.isolated(4), 3, 7)).isGreaterThan(10);
  }

  @Test
  void aHigherLimitGoesOnFromWhereALowerOneStopped() {
    Program program = Programs.program(Programs.loop(Programs.apply(Programs.LINK)));
    Recorder recorder = new Recorder();
    assertThat(
            explorer(program, 1, new Budget(Long.MAX_VALUE, 100))
                .explore(Programs.isolated(4), recorder)
                .complete())
        .isFalse();
    int before = recorder.moments().size();
    assertThat(
            explorer(program, 1, Budget.unlimited())
                .explore(Programs.isolated(4), recorder)
                .states())
        .isEqualTo(218);
    assertThat(recorder.moments().size() - before).isLessThan(218);
  }

  @Test
  void whatALimitOfStepsHasCutOffIsNotSaved() {
    for (int seed = 0; seed < 100; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Program program =
          Programs.program(
              Programs.sequence(
                  Programs.apply(Programs.LINK),
                  Programs.apply(Programs.LINK),
                  Programs.apply(Programs.LINK)));
      HostGraph input = generator.graph(4, 3);
      Recorder recorder = new Recorder();
      explorer(program, 1, new Budget(seed % 25, Long.MAX_VALUE)).explore(input, recorder);
      assertThat(describe(explorer(program, 1, Budget.unlimited()).explore(input, recorder)))
          .as("seed %d", seed)
          .isEqualTo(describe(explorer(program, 1, Budget.unlimited()).explore(input)));
    }
  }

  @Test
  void listsOfAnyLengthAreRestoredAndGrowOn() {
    for (int size :
        new int[] {
          0, 1, 16, 17, 1 << 14, (1 << 15) - 1, 1 << 15, (1 << 15) + 1, 1 << 16, 100_000
        }) {
      PagedIntList list = new PagedIntList();
      IntStream.range(0, size).forEach(list::add);
      PagedIntList copy = new PagedIntList();
      copy.restore(new Decoder(Encoder.bytesOf(list::save)));
      IntStream.range(size, size + 70_000).forEach(copy::add);
      assertThat(IntStream.range(0, copy.size()).filter(i -> copy.get(i) == i).count())
          .isEqualTo(size + 70_000L);
    }
  }

  private static int resumeEverywhere(Program program, HostGraph input, int threads, int stride) {
    String unbroken = describe(explorer(program, threads, Budget.unlimited()).explore(input));
    Recorder recorder = new Recorder();
    assertThat(describe(explorer(program, threads, Budget.unlimited()).explore(input, recorder)))
        .isEqualTo(unbroken);
    List<Map<String, byte[]>> moments = recorder.moments();
    int resumed = 0;
    for (int i = moments.size() - 1;
        i >= 0;
        i -= Math.max(stride, moments.size() / 30), resumed++) {
      assertThat(
              describe(
                  explorer(program, 1, Budget.unlimited())
                      .explore(input, new Recorder(moments.get(i)))))
          .isEqualTo(unbroken);
    }
    return resumed;
  }

  private static Explorer explorer(Program program, int threads, Budget budget) {
    return new Explorer(program, Programs.checking(threads, budget));
  }

  private static String describe(Exploration found) {
    ContractViolation violation = found.violation();
    return Arrays.asList(
            found.results().stream().map(Definitions::describe).toList(),
            found.fail(),
            found.bottom(),
            found.mayNotTerminate(),
            found.states(),
            found.stopReason(),
            violation == null
                ? null
                : violation.trace().steps().stream()
                    .map(step -> Arrays.toString(step.match()))
                    .toList())
        .toString();
  }
}
