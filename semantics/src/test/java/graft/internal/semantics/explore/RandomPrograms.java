package graft.internal.semantics.explore;

import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Seeded programs with guards, loops, calls and contracts, whose state spaces are finite. */
public final class RandomPrograms {
  private RandomPrograms() {}

  public static Command finite(Generator generator, boolean contracts) {
    List<Rule> rules =
        Stream.generate(generator::rule).filter(RandomPrograms::neverGrows).limit(3).toList();
    return decorate(generator.command(rules, 4, true), generator, contracts);
  }

  private static boolean neverGrows(Rule rule) {
    return rule.right().slots().length <= rule.left().slots().length
        && rule.left().slots().length <= 3
        && !rule.left().isEmpty();
  }

  /** Puts parts of the command into calls, and scatters contracts if asked. */
  private static Command decorate(Command command, Generator generator, boolean contracts) {
    UnaryOperator<Command> part = inner -> decorate(inner, generator, contracts);
    Function<Contract.Kind, List<Contract>> some =
        kind ->
            contracts && generator.random().nextInt(3) == 0
                ? List.of(
                    Programs.contract(
                        kind, Conditions.or(generator.constraint(1), generator.constraint(2))))
                : List.of();
    Command body = command;
    if (command instanceof Command.Sequence sequence) {
      List<Command> parts = new ArrayList<>(sequence.parts().stream().map(part).toList());
      some.apply(Contract.Kind.ASSERT).forEach(c -> parts.add(1, new Command.Assert(c)));
      body = new Command.Sequence(parts);
    } else if (command instanceof Command.Choice choice) {
      body = new Command.Choice(choice.options().stream().map(part).toList());
    } else if (command instanceof Command.Branch b) {
      body =
          new Command.Branch(
              b.keepsGuard(),
              part.apply(b.guard()),
              part.apply(b.then()),
              part.apply(b.otherwise()));
    } else if (command instanceof Command.Loop loop) {
      body = new Command.Loop(part.apply(loop.body()), some.apply(Contract.Kind.INVARIANT));
    }
    return generator.random().nextInt(4) > 0
        ? body
        : new Command.Call(
            new Program(
                "p",
                some.apply(Contract.Kind.REQUIRES),
                some.apply(Contract.Kind.ENSURES),
                body,
                Location.NOWHERE));
  }
}
