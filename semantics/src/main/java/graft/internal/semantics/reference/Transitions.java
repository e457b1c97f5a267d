package graft.internal.semantics.reference;

import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.reference.Configuration.Result;
import graft.internal.semantics.reference.Configuration.Unfinished;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The transition relation → (Appendix B), with a method for each inference rule. A method returns
 * every configuration that its rule lets follow. Contracts do not change what a program means, so
 * they play no part.
 */
final class Transitions {
  private final UnaryOperator<PlainGraph> representative;
  private final Map<Unfinished, List<Configuration>> known = new HashMap<>();

  /** The paper takes graphs up to isomorphism; {@code representative} picks one of each class. */
  Transitions(UnaryOperator<PlainGraph> representative) {
    this.representative = representative;
  }

  /** Every δ with γ → δ. */
  List<Configuration> successors(Configuration gamma) {
    if (!(gamma instanceof Unfinished from)) {
      return List.of();
    }
    List<Configuration> next = known.get(from);
    if (next == null) {
      next = infer(from.program(), from.graph()).flatMap(rule -> rule).distinct().toList();
      known.put(from, next);
    }
    return next;
  }

  /** Every δ with ⟨P, G⟩ →* δ. It returns only if they are finitely many. */
  Set<Configuration> reachable(Command p, PlainGraph g) {
    Set<Configuration> reached = new LinkedHashSet<>();
    Deque<Configuration> pending = new ArrayDeque<>(List.of(new Unfinished(p, g)));
    while (!pending.isEmpty()) {
      Configuration next = pending.remove();
      if (reached.add(next)) {
        pending.addAll(successors(next));
      }
    }
    return reached;
  }

  /** The conclusions of each inference rule for this kind of command. */
  private Stream<Stream<Configuration>> infer(Command command, PlainGraph g) {
    return switch (command.kind()) {
      case APPLY -> {
        List<Rule> rules = ((Command.Apply) command).rules();
        yield Stream.of(call1(rules, g), call2(rules, g));
      }
      case SEQUENCE -> {
        List<Command> parts = ((Command.Sequence) command).parts();
        if (parts.isEmpty()) {
          yield Stream.of(skip(g));
        }
        Command p = parts.get(0);
        Command q = sequence(parts.subList(1, parts.size()));
        yield Stream.of(seq1(p, q, g), seq2(p, q, g), seq3(p, g), seqBreak(p, g));
      }
      case BRANCH -> {
        Command.Branch b = (Command.Branch) command;
        yield b.keepsGuard()
            ? Stream.of(try1(b.guard(), b.then(), g), try2(b.guard(), b.otherwise(), g))
            : Stream.of(if1(b.guard(), b.then(), g), if2(b.guard(), b.otherwise(), g));
      }
      case LOOP -> {
        Command.Loop loop = (Command.Loop) command;
        yield Stream.of(alap1(loop, g), alap2(loop, g), alapBreak(loop, g));
      }
      case SKIP, ASSERT -> Stream.of(skip(g));
      case CHOICE -> Stream.of(or(((Command.Choice) command).options(), g));
      case CALL -> Stream.of(unfold(((Command.Call) command).program(), g));
      case BREAK -> Stream.empty();
    };
  }

  /** [call₁] If G ⇒_R H, then ⟨R, G⟩ → H. */
  private Stream<Configuration> call1(List<Rule> rules, PlainGraph g) {
    return derivations(rules, g).map(step -> new Result(representative.apply(step.result())));
  }

  /** [call₂] If G ⇏_R, then ⟨R, G⟩ → fail. */
  private static Stream<Configuration> call2(List<Rule> rules, PlainGraph g) {
    return when(derivations(rules, g).findAny().isEmpty(), Configuration.FAIL);
  }

  /** [seq₁] If ⟨P, G⟩ → ⟨P′, H⟩, then ⟨P; Q, G⟩ → ⟨P′; Q, H⟩. */
  private Stream<Configuration> seq1(Command p, Command q, PlainGraph g) {
    return only(Unfinished.class, successors(new Unfinished(p, g)))
        .map(next -> new Unfinished(sequence(List.of(next.program(), q)), next.graph()));
  }

  /** [seq₂] If ⟨P, G⟩ → H, then ⟨P; Q, G⟩ → ⟨Q, H⟩. */
  private Stream<Configuration> seq2(Command p, Command q, PlainGraph g) {
    return only(Result.class, successors(new Unfinished(p, g)))
        .map(h -> new Unfinished(q, h.graph()));
  }

  /** [seq₃] If ⟨P, G⟩ → fail, then ⟨P; Q, G⟩ → fail. */
  private Stream<Configuration> seq3(Command p, PlainGraph g) {
    return when(successors(new Unfinished(p, g)).contains(Configuration.FAIL), Configuration.FAIL);
  }

  /** [if₁] If ⟨C, G⟩ →⁺ H, then ⟨if C then P else Q, G⟩ → ⟨P, G⟩. */
  private Stream<Configuration> if1(Command c, Command p, PlainGraph g) {
    return results(c, g).map(h -> new Unfinished(p, g));
  }

  /** [if₂] If ⟨C, G⟩ →⁺ fail, then ⟨if C then P else Q, G⟩ → ⟨Q, G⟩. */
  private Stream<Configuration> if2(Command c, Command q, PlainGraph g) {
    return when(canFail(c, g), new Unfinished(q, g));
  }

  /** [try₁] If ⟨C, G⟩ →⁺ H, then ⟨try C then P else Q, G⟩ → ⟨P, H⟩. */
  private Stream<Configuration> try1(Command c, Command p, PlainGraph g) {
    return results(c, g).map(h -> new Unfinished(p, h));
  }

  /** [try₂] If ⟨C, G⟩ →⁺ fail, then ⟨try C then P else Q, G⟩ → ⟨Q, G⟩. */
  private Stream<Configuration> try2(Command c, Command q, PlainGraph g) {
    return when(canFail(c, g), new Unfinished(q, g));
  }

  /** [alap₁] If ⟨P, G⟩ →⁺ H, then ⟨P!, G⟩ → ⟨P!, H⟩. */
  private Stream<Configuration> alap1(Command.Loop loop, PlainGraph g) {
    return results(loop.body(), g).map(h -> new Unfinished(loop, h));
  }

  /** [alap₂] If ⟨P, G⟩ →⁺ fail, then ⟨P!, G⟩ → G. */
  private Stream<Configuration> alap2(Command.Loop loop, PlainGraph g) {
    return when(canFail(loop.body(), g), new Result(g));
  }

  // The remaining inference rules are not in the paper.

  /** ⟨skip, G⟩ → G. */
  private static Stream<Configuration> skip(PlainGraph g) {
    return Stream.of(new Result(g));
  }

  /** ⟨P or Q, G⟩ → ⟨P, G⟩, and ⟨P or Q, G⟩ → ⟨Q, G⟩. */
  private static Stream<Configuration> or(List<Command> options, PlainGraph g) {
    return options.stream().map(option -> new Unfinished(option, g));
  }

  /** ⟨p, G⟩ → ⟨P, G⟩, where P is the body of the program p. */
  private static Stream<Configuration> unfold(Program program, PlainGraph g) {
    return Stream.of(new Unfinished(program.body(), g));
  }

  /** ⟨break; Q, G⟩ → ⟨break, G⟩. */
  private static Stream<Configuration> seqBreak(Command p, PlainGraph g) {
    return when(p instanceof Command.Break, new Unfinished(p, g));
  }

  /** If ⟨P, G⟩ →* ⟨break, H⟩, then ⟨P!, G⟩ → H. */
  private Stream<Configuration> alapBreak(Command.Loop loop, PlainGraph g) {
    return only(Unfinished.class, reachable(loop.body(), g))
        .filter(end -> end.program() instanceof Command.Break)
        .map(end -> new Result(end.graph()));
  }

  /** Every H with ⟨P, G⟩ →⁺ H. */
  Stream<PlainGraph> results(Command p, PlainGraph g) {
    return only(Result.class, reachable(p, g)).map(Result::graph);
  }

  /** ⟨P, G⟩ →⁺ fail. */
  boolean canFail(Command p, PlainGraph g) {
    return reachable(p, g).contains(Configuration.FAIL);
  }

  static <T> Stream<T> only(Class<T> form, Collection<Configuration> configurations) {
    return configurations.stream().filter(form::isInstance).map(form::cast);
  }

  private static Stream<Derivation> derivations(List<Rule> rules, PlainGraph g) {
    return rules.stream().flatMap(rule -> Derivation.all(rule, g).stream());
  }

  private static Stream<Configuration> when(boolean premise, Configuration conclusion) {
    return premise ? Stream.of(conclusion) : Stream.empty();
  }

  private static Command sequence(List<Command> parts) {
    return parts.size() == 1 ? parts.get(0) : new Command.Sequence(parts);
  }
}
