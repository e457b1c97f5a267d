package graft.internal.semantics.shard;

import static graft.internal.semantics.explore.Programs.ADD_NODE;
import static graft.internal.semantics.explore.Programs.DELETE_NODE;
import static graft.internal.semantics.explore.Programs.LINK;
import static graft.internal.semantics.explore.Programs.apply;
import static graft.internal.semantics.explore.Programs.assertion;
import static graft.internal.semantics.explore.Programs.choice;
import static graft.internal.semantics.explore.Programs.isolated;
import static graft.internal.semantics.explore.Programs.loop;
import static graft.internal.semantics.explore.Programs.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.explore.KnownLabels;
import graft.internal.semantics.explore.Programs;
import graft.internal.semantics.explore.RandomPrograms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.run.Trace;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ShardsTest {
  private static final int SEEDS = 1500 * Integer.getInteger("graft.seedFactor", 1);

  @Test
  void shardsAgreeWithTheExplorerHoweverTheyAreCut() {
    Map<String, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Command command = RandomPrograms.finite(generator, seed % 2 == 0);
      seen.merge(compare(command, generator.graph(4, 4), seed), 1, Integer::sum);
    }
    assertThat(seen)
        .hasSize(6)
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(3));
  }

  /** Random rules seldom go on for long, and distances fall only in long runs. */
  @Test
  void theyAgreeOnLongRunsThroughGuards() {
    int late = 0;
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Random random = new Random(seed);
      Command last =
          seed % 3 == 0
              ? Command.SKIP
              : assertion(Conditions.or(generator.constraint(1), generator.constraint(2)));
      Command command = sequence(nested(random, 3), nested(random, 2), last);
      late += compare(command, isolated(3), seed).equals("violated later") ? 1 : 0;
    }
    assertThat(late).isGreaterThan(10);
  }

  private static Command nested(Random random, int depth) {
    Supplier<Command> inner = () -> nested(random, depth - 1);
    return switch (depth == 0 ? random.nextInt(3) : 2 + random.nextInt(6)) {
      case 0 -> apply(DELETE_NODE, LINK);
      case 1 -> Command.SKIP;
      case 2 -> sequence(apply(LINK), apply(LINK));
      case 3 -> sequence(inner.get(), inner.get());
      case 4 -> choice(inner.get(), inner.get());
      case 5 -> loop(inner.get());
      default -> new Command.Branch(random.nextBoolean(), inner.get(), inner.get(), inner.get());
    };
  }

  @Test
  void aWayThatIsFoundLateShortensTheTrace() {
    Command twice = sequence(apply(LINK), apply(LINK));
    Command slowGuard =
        new Command.Branch(false, sequence(twice, twice, twice), Command.SKIP, Command.SKIP);
    // The second option gets to the same graphs at once, but only after its guard has taken six
    // steps.
    Command late =
        sequence(choice(sequence(apply(ADD_NODE), apply(DELETE_NODE)), slowGuard), twice);
    Command command =
        choice(
            sequence(late, assertion(Condition.FALSE)),
            sequence(twice, apply(LINK), assertion(Condition.FALSE)));
    for (int seed = 0; seed < 20; seed++) {
      assertThat(
              explore(command, isolated(3), Budget.unlimited(), seed).violation().trace().steps())
          .hasSize(2);
    }
  }

  @Test
  void cyclesInGuardsBeforeAndAfterAnOutermostStateGiveNoBottom() {
    Command spin = loop(choice(Command.SKIP, Command.FAIL));
    Command command = new Command.Branch(false, spin, Command.SKIP, Command.SKIP);
    for (int seed = 0; seed < 4; seed++) {
      command = new Command.Branch(true, spin, command, Command.SKIP);
      assertThat(compare(command, isolated(1), seed)).isEqualTo("hidden divergence");
    }
  }

  @Test
  void aGuardThatNeverEndsHidesNoViolation() {
    Command endless = new Command.Branch(false, loop(apply(ADD_NODE)), Command.SKIP, Command.SKIP);
    Command command = choice(endless, sequence(apply(ADD_NODE), assertion(Condition.FALSE)));
    assertThat(explore(command, isolated(0), Budget.unlimited(), 1).violation().trace().steps())
        .hasSize(1);
  }

  @Test
  void aLimitIsReachedExactlyWhenTheExplorerReachesIt() {
    Command command = loop(apply(LINK));
    // The 218 digraphs on four nodes lack six edges on average.
    for (int seed = 0; seed < 6; seed++) {
      assertThat(explore(command, isolated(4), new Budget(218 * 6, 218), seed).complete()).isTrue();
      assertThat(explore(command, isolated(4), new Budget(218 * 6, 217), seed).stopReason())
          .contains("217 states");
      assertThat(explore(command, isolated(4), new Budget(218 * 6 - 1, 218), seed).stopReason())
          .contains("1307 steps");
      assertThat(explore(command, isolated(6), new Budget(Long.MAX_VALUE, 1000), seed).states())
          .isBetween(1001L, 1500L);
    }
  }

  @Test
  void anObserversExceptionReachesTheCaller() {
    Program program = Programs.program(sequence(apply(LINK), assertion(Condition.TRUE)));
    for (RuntimeException thrown : List.of(new Overflow("1 + 1"), new IllegalArgumentException())) {
      Settings settings =
          new Settings(
              MatcherKind.PLAN,
              1,
              Budget.unlimited(),
              evaluator ->
                  contract -> {
                    throw thrown;
                  });
      assertThatThrownBy(() -> explore(program, isolated(3), settings, new Random(1)))
          .isSameAs(thrown);
    }
  }

  @Test
  void bothEnginesChooseAlikeBetweenAnOverflowAndAViolation() {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      Random random = new Random(seed);
      Command overflowing = sequence(nested(random, 2), assertion(Condition.TRUE));
      Command violating = sequence(nested(random, 2), assertion(Condition.FALSE));
      Program program =
          Programs.program(
              seed % 2 == 0 ? choice(overflowing, violating) : choice(violating, overflowing));
      Settings settings =
          new Settings(
              MatcherKind.PLAN,
              1,
              Budget.unlimited(),
              evaluator ->
                  contract -> {
                    if (contract.condition() == Condition.TRUE) {
                      throw new Overflow("1 + 1");
                    }
                    return false;
                  });
      String expected = ending(() -> new Explorer(program, settings).explore(isolated(3)));
      assertThat(ending(() -> explore(program, isolated(3), settings, random)))
          .as("seed %d", seed)
          .isEqualTo(expected);
      seen.add(expected);
    }
    assertThat(seen).contains("overflow", "0 steps", "2 steps");
  }

  private static String ending(Supplier<Exploration> exploration) {
    try {
      ContractViolation violation = exploration.get().violation();
      return violation == null ? "none" : violation.trace().steps().size() + " steps";
    } catch (Overflow overflow) {
      return "overflow";
    }
  }

  @Test
  void aProgramThatUnfoldsTooFarIsRefused() {
    Command command = apply(LINK);
    for (int i = 0; i < 21; i++) {
      command = sequence(command, command);
    }
    Program program = Programs.program(command);
    assertThatThrownBy(() -> new ShardExpander(program, List.of(), Settings.plain()))
        .isInstanceOf(LimitReached.class);
  }

  private static String compare(Command command, HostGraph input, int seed) {
    String name = "seed " + seed;
    Exploration expected =
        new Explorer(Programs.program(command), Programs.checking(1, Budget.unlimited()))
            .explore(input);
    Exploration actual = explore(command, input, Budget.unlimited(), seed);
    assertThat(actual.stopReason()).as(name).isNull();
    if (expected.violation() != null) {
      Trace trace = actual.violation().trace();
      assertThat(trace.steps()).as(name).hasSameSizeAs(expected.violation().trace().steps());
      assertThat(Definitions.holds(trace.result(), actual.violation().contract().condition()))
          .as(name)
          .isFalse();
      assertThat(matches(explore(command, input, Budget.unlimited(), ~seed).violation().trace()))
          .as(name)
          .isEqualTo(matches(trace));
      return trace.steps().isEmpty() ? "violated at once" : "violated later";
    }
    assertThat(describe(actual)).as(name).isEqualTo(describe(expected));
    return expected.bottom()
        ? "bottom"
        : expected.mayNotTerminate() ? "hidden divergence" : expected.fail() ? "fail" : "graphs";
  }

  private static List<String> matches(Trace trace) {
    return trace.steps().stream().map(step -> Arrays.toString(step.match())).toList();
  }

  private static List<Object> describe(Exploration found) {
    return Arrays.asList(
        found.results().stream().map(Definitions::describe).toList(),
        found.resultCount(),
        found.fail(),
        found.bottom(),
        found.mayNotTerminate(),
        found.states(),
        found.violation());
  }

  private static Exploration explore(Command command, HostGraph input, Budget budget, int seed) {
    return explore(
        Programs.program(command), input, Programs.checking(1, budget), new Random(seed));
  }

  /** Each turn has its own quota and grouping, and gets its messages in any order. */
  private static Exploration explore(
      Program program, HostGraph input, Settings settings, Random random) {
    ShardExpander expander = new ShardExpander(program, KnownLabels.of(program, input), settings);
    Coordinator coordinator = new Coordinator(expander, 1 + random.nextInt(5));
    List<ShardSnapshot> snapshots = expander.start(input, coordinator.shards());
    while (!coordinator.isDone()) {
      List<MessageBatch> messages = new ArrayList<>();
      snapshots.forEach(
          snapshot ->
              messages.addAll(
                  ShardSnapshot.read(new Decoder(Encoder.bytesOf(snapshot::write))).sent()));
      Collections.shuffle(messages, random);
      long quota = 1L << random.nextInt(20);
      if (coordinator.shards() == 1 || random.nextInt(8) == 0) {
        snapshots = Superstep.run(expander, coordinator, snapshots, messages, quota).snapshots();
      } else {
        RoundStats stats = new RoundStats();
        List<ShardSnapshot> next = new ArrayList<>();
        for (ShardSnapshot snapshot : snapshots) {
          Superstep turn =
              Superstep.run(
                  expander,
                  coordinator,
                  List.of(snapshot),
                  messages.stream().filter(batch -> batch.to() == snapshot.number()).toList(),
                  quota);
          stats.add(turn.stats());
          next.addAll(turn.snapshots());
        }
        snapshots = next;
        coordinator.afterExchange(stats);
      }
      byte[] saved = Encoder.bytesOf(coordinator::save);
      coordinator = new Coordinator(expander, 0);
      coordinator.restore(new Decoder(saved));
    }
    List<byte[]> results = new ArrayList<>();
    for (ShardSnapshot snapshot : snapshots) {
      List<byte[]> forms = expander.results(snapshot);
      ShardSnapshot stored = ShardSnapshot.read(new Decoder(Encoder.bytesOf(snapshot::write)));
      assertThat(snapshot.resultCount()).isEqualTo(forms.size());
      assertThat(expander.resultCount(stored)).isEqualTo(forms.size());
      results.addAll(forms);
    }
    return coordinator.conclude(expander, input, expander.graphs(results));
  }
}
