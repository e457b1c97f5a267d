package graft.internal.semantics.reference;

import graft.internal.semantics.program.Command;
import graft.internal.semantics.reference.Configuration.Result;
import graft.internal.semantics.reference.Configuration.Unfinished;
import graft.internal.semantics.rule.Rule;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The transition relation → (Appendix B). Each command has a method, which returns the conclusions
 * of its inference rules. Those without a name in brackets are not in the paper. Contracts do not
 * change what a program means, so they play no part.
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
      next = infer(from.program(), from.graph()).distinct().toList();
      known.put(from, next);
    }
    return next;
  }

  private Stream<Configuration> infer(Command p, PlainGraph g) {
    return switch (p.kind()) {
      case APPLY -> call(((Command.Apply) p).rules(), g);
      case SEQUENCE -> seq(((Command.Sequence) p).parts(), g);
      case BRANCH -> {
        Command.Branch b = (Command.Branch) p;
        yield b.keepsGuard()
            ? tryThenElse(b.guard(), b.then(), b.otherwise(), g)
            : ifThenElse(b.guard(), b.then(), b.otherwise(), g);
      }
      case LOOP -> alap((Command.Loop) p, g);
      // ⟨skip, G⟩ → G.
      case SKIP, ASSERT -> Stream.of(new Result(g));
      // ⟨P or Q, G⟩ → ⟨P, G⟩, and ⟨P or Q, G⟩ → ⟨Q, G⟩.
      case CHOICE -> ((Command.Choice) p).options().stream().map(q -> new Unfinished(q, g));
      // ⟨p, G⟩ → ⟨P, G⟩, where P is the body of the program p.
      case CALL -> Stream.of(new Unfinished(((Command.Call) p).program().body(), g));
      case BREAK -> Stream.empty();
    };
  }

  private Stream<Configuration> call(List<Rule> rules, PlainGraph g) {
    List<Derivation> steps = rules.stream().flatMap(r -> Derivation.all(r, g).stream()).toList();
    return union(
        // [call₁] If G ⇒_R H, then ⟨R, G⟩ → H.
        steps.stream().map(step -> new Result(representative.apply(step.result()))),
        // [call₂] If G ⇏_R, then ⟨R, G⟩ → fail.
        when(steps.isEmpty(), Configuration.FAIL));
  }

  private Stream<Configuration> seq(List<Command> parts, PlainGraph g) {
    if (parts.isEmpty()) {
      return infer(Command.SKIP, g);
    }
    Command p = parts.get(0);
    Command q = sequence(parts.subList(1, parts.size()));
    List<Configuration> next = successors(new Unfinished(p, g));
    return union(
        // [seq₁] If ⟨P, G⟩ → ⟨P′, H⟩, then ⟨P; Q, G⟩ → ⟨P′; Q, H⟩.
        only(Unfinished.class, next)
            .map(rest -> new Unfinished(sequence(List.of(rest.program(), q)), rest.graph())),
        // [seq₂] If ⟨P, G⟩ → H, then ⟨P; Q, G⟩ → ⟨Q, H⟩.
        only(Result.class, next).map(h -> new Unfinished(q, h.graph())),
        // [seq₃] If ⟨P, G⟩ → fail, then ⟨P; Q, G⟩ → fail.
        when(next.contains(Configuration.FAIL), Configuration.FAIL),
        // ⟨break; Q, G⟩ → ⟨break, G⟩.
        when(p instanceof Command.Break, new Unfinished(p, g)));
  }

  private Stream<Configuration> ifThenElse(Command c, Command p, Command q, PlainGraph g) {
    return union(
        // [if₁] If ⟨C, G⟩ →⁺ H, then ⟨if C then P else Q, G⟩ → ⟨P, G⟩.
        results(c, g).map(h -> new Unfinished(p, g)),
        // [if₂] If ⟨C, G⟩ →⁺ fail, then ⟨if C then P else Q, G⟩ → ⟨Q, G⟩.
        when(canFail(c, g), new Unfinished(q, g)));
  }

  private Stream<Configuration> tryThenElse(Command c, Command p, Command q, PlainGraph g) {
    return union(
        // [try₁] If ⟨C, G⟩ →⁺ H, then ⟨try C then P else Q, G⟩ → ⟨P, H⟩.
        results(c, g).map(h -> new Unfinished(p, h)),
        // [try₂] If ⟨C, G⟩ →⁺ fail, then ⟨try C then P else Q, G⟩ → ⟨Q, G⟩.
        when(canFail(c, g), new Unfinished(q, g)));
  }

  private Stream<Configuration> alap(Command.Loop loop, PlainGraph g) {
    return union(
        // [alap₁] If ⟨P, G⟩ →⁺ H, then ⟨P!, G⟩ → ⟨P!, H⟩.
        results(loop.body(), g).map(h -> new Unfinished(loop, h)),
        // [alap₂] If ⟨P, G⟩ →⁺ fail, then ⟨P!, G⟩ → G.
        when(canFail(loop.body(), g), new Result(g)),
        // If ⟨P, G⟩ →* ⟨break, H⟩, then ⟨P!, G⟩ → H.
        unfinished(loop.body(), g)
            .filter(end -> end.program() instanceof Command.Break)
            .map(end -> new Result(end.graph())));
  }

  /** Every δ with ⟨P, G⟩ →* δ. */
  Set<Configuration> reachable(Command p, PlainGraph g) {
    return FiniteSets.closure(new Unfinished(p, g), this::successors);
  }

  /** Every ⟨Q, H⟩ with ⟨P, G⟩ →* ⟨Q, H⟩. */
  Stream<Unfinished> unfinished(Command p, PlainGraph g) {
    return only(Unfinished.class, reachable(p, g));
  }

  /** Every H with ⟨P, G⟩ →⁺ H. */
  Stream<PlainGraph> results(Command p, PlainGraph g) {
    return only(Result.class, reachable(p, g)).map(Result::graph);
  }

  /** ⟨P, G⟩ →⁺ fail. */
  boolean canFail(Command p, PlainGraph g) {
    return reachable(p, g).contains(Configuration.FAIL);
  }

  private static <T> Stream<T> only(Class<T> form, Collection<Configuration> configurations) {
    return configurations.stream().filter(form::isInstance).map(form::cast);
  }

  @SafeVarargs
  private static Stream<Configuration> union(Stream<Configuration>... conclusions) {
    Stream<Configuration> all = Stream.empty();
    for (Stream<Configuration> some : conclusions) {
      all = Stream.concat(all, some);
    }
    return all;
  }

  private static Stream<Configuration> when(boolean premise, Configuration conclusion) {
    return premise ? Stream.of(conclusion) : Stream.empty();
  }

  private static Command sequence(List<Command> parts) {
    return parts.size() == 1 ? parts.get(0) : new Command.Sequence(parts);
  }
}
