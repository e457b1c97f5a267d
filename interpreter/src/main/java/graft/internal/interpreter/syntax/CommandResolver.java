package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.BreakAnalysis;
import graft.internal.interpreter.frontend.Reporter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Resolves the calls and contracts of one program, and checks that each break has its loop. */
final class CommandResolver {
  /** What a {@code break} would leave first. */
  private enum Around {
    PROGRAM,
    GUARD,
    LOOP
  }

  private final Resolver resolver;
  private final Reporter reporter;
  private final String program;

  CommandResolver(Resolver resolver, String program) {
    this.resolver = resolver;
    this.program = program;
    reporter = resolver.reporter;
  }

  Program program(Syntax.ProgramBody body, Location location) {
    List<Contract> requires = new ArrayList<>();
    List<Contract> ensures = new ArrayList<>();
    for (Syntax.Clause clause : body.clauses()) {
      (clause.kind() == Contract.Kind.REQUIRES ? requires : ensures).add(contract(clause));
    }
    return new Program(
        program, List.copyOf(requires), List.copyOf(ensures), resolve(body.command()), location);
  }

  Command resolve(Syntax.Statement statement) {
    return resolve(statement, Around.PROGRAM);
  }

  private Command resolve(Syntax.Statement statement, Around around) {
    resolver.nesting.enter(1, statement.at());
    Command command = action(statement, around);
    resolver.nesting.leave(1);
    return command;
  }

  private Command action(Syntax.Statement statement, Around around) {
    Syntax.Action action = statement.action();
    if (action instanceof Syntax.Invocation invocation) {
      Object callee = resolver.use(Syntax.Kind.PROGRAM, invocation.name());
      if (callee instanceof Rule rule) {
        return apply(List.of(rule), statement);
      }
      if (callee instanceof Program called
          && around != Around.LOOP
          && resolver.breaks.escapeFrom(called)) {
        reporter.error(statement.at(), BreakAnalysis.needsLoop(called, around == Around.GUARD));
        return Command.FAIL;
      }
      return callee instanceof Program called ? new Command.Call(called) : Command.FAIL;
    } else if (action instanceof Syntax.RuleSet set) {
      return apply(rules(set.names()), statement);
    } else if (action instanceof Syntax.Steps steps) {
      return new Command.Sequence(all(steps.parts(), around));
    } else if (action instanceof Syntax.Options options) {
      return new Command.Choice(all(options.parts(), around));
    } else if (action instanceof Syntax.Guarded guarded) {
      return new Command.Branch(
          guarded.keepsGuard(),
          resolve(guarded.guard(), Around.GUARD),
          resolve(guarded.then(), around),
          resolve(guarded.otherwise(), around));
    } else if (action instanceof Syntax.Repetition loop) {
      Command body = resolve(loop.body(), Around.LOOP);
      List<Contract> invariants = new ArrayList<>();
      for (Syntax.Clause clause : loop.invariants()) {
        invariants.add(contract(clause));
      }
      return new Command.Loop(body, List.copyOf(invariants));
    } else if (action instanceof Syntax.Assertion assertion) {
      return new Command.Assert(contract(assertion.clause()));
    }
    Command primitive = ((Syntax.Primitive) action).command();
    if (primitive instanceof Command.Break && around != Around.LOOP) {
      reporter.error(
          statement.at(),
          around == Around.GUARD
              ? "'break' cannot leave a guard: it must stand in a loop inside the guard"
              : "'break' must stand in a loop of the same program");
    }
    return primitive;
  }

  private List<Command> all(List<Syntax.Statement> statements, Around around) {
    List<Command> commands = new ArrayList<>();
    for (Syntax.Statement statement : statements) {
      commands.add(resolve(statement, around));
    }
    return List.copyOf(commands);
  }

  private List<Rule> rules(List<Syntax.Name> names) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    for (Syntax.Name name : names) {
      if (resolver.use(Syntax.Kind.RULE, name) instanceof Rule rule) {
        rules.put(name.text(), rule);
      }
    }
    return List.copyOf(rules.values());
  }

  private Command apply(List<Rule> rules, Syntax.Statement statement) {
    return new Command.Apply(rules, reporter.location(statement.at(), ""));
  }

  private Contract contract(Syntax.Clause clause) {
    Location location = clause.condition().location(reporter, clause.at());
    Condition condition =
        new ConditionResolver(resolver, new BoundItems()).resolve(clause.condition());
    return new Contract(clause.kind(), condition, program, location);
  }
}
