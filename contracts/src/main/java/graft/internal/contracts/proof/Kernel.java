package graft.internal.contracts.proof;

import static graft.internal.semantics.condition.Conditions.and;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Checks a proof tree, whoever built it. It trusts the calculus ({@link PredicateTransformers}) and
 * the answers to its implications, and nothing else.
 *
 * <p>With {@code {c} P {d | b}} for a triple whose {@code break} satisfies b, and up to
 * implications where the same letter stands twice:
 *
 * <pre>
 * [ruleapp]  {Pre(r, d)} r {d}      [skip] {d} skip {d}      [break] {b} break {d | b}
 * [assert]   {a ∧ d} assert(a) {d}
 * [ruleset]  {c} r {d} for each r in R                 gives {c} R {d}; [or] likewise
 * [comp]     {c} P {e | b}, {e} Q {d | b}              gives {c} P; Q {d | b}
 * [if]       {c} C {true}, {c ∧ Succ(C)} P {d | b}, {c ∧ Fail(C)} Q {d | b}
 * [try]      {c} C {e}, {e} P {d | b}, {c ∧ Fail(C)} Q {d | b}
 * [!]        {i} P {i | b}, where i and b imply the declared invariant,
 *                                                      gives {i} P! {i ∧ Fail(P) ∨ b}
 * [call]     {c} body {d | b}, where c implies requires, and d and b imply ensures
 * [cons]     c ⇒ c', {c'} P {d' | b'}, d' ⇒ d, b' ⇒ b   gives {c} P {d | b}
 * </pre>
 */
final class Kernel {
  private final PredicateTransformers transformers;
  private final BiPredicate<Condition, Condition> valid;

  Kernel(PredicateTransformers transformers, BiPredicate<Condition, Condition> valid) {
    this.transformers = transformers;
    this.valid = valid;
  }

  /** Whether the tree proves the program's triple. */
  boolean accepts(Proof proof, Program program) {
    return proves(
        proof, all(program.requires()), program.body(), all(program.ensures()), Condition.FALSE);
  }

  private boolean proves(
      Proof proof, Condition pre, Command command, Condition post, Condition onBreak) {
    return proof.command() == command
        && entails(pre, proof.pre())
        && entails(proof.post(), post)
        && entails(proof.onBreak(), onBreak)
        && isSound(proof);
  }

  /** Whether a premise proves the command from {@code pre}, with the conclusion's two endings. */
  private boolean continues(Proof conclusion, int premise, Condition pre, Command command) {
    return proves(
        conclusion.premises().get(premise), pre, command, conclusion.post(), conclusion.onBreak());
  }

  private boolean isSound(Proof proof) {
    Command command = proof.command();
    Condition pre = proof.pre();
    int premises = proof.premises().size();
    return switch (proof.inference()) {
      case RULEAPP ->
          command instanceof Command.Apply apply
              && apply.rules().size() == 1
              && entails(pre, transformers.pre(apply.rules().get(0), proof.post()));
      case SKIP -> command instanceof Command.Skip && entails(pre, proof.post());
      case BREAK -> command instanceof Command.Break && entails(pre, proof.onBreak());
      case ASSERT ->
          command instanceof Command.Assert assertion
              && entails(pre, and(assertion.contract().condition(), proof.post()));
      case CONS -> premises == 1 && continues(proof, 0, pre, command);
      case RULESET ->
          command instanceof Command.Apply apply
              && premises == apply.rules().size()
              && IntStream.range(0, premises)
                  .allMatch(i -> ruleOfSet(proof, i, apply.rules().get(i)));
      case OR ->
          command instanceof Command.Choice choice
              && premises == choice.options().size()
              && IntStream.range(0, premises)
                  .allMatch(i -> continues(proof, i, pre, choice.options().get(i)));
      case COMP ->
          command instanceof Command.Sequence sequence
              && premises == sequence.parts().size()
              && sequence(proof, sequence);
      case IF, TRY ->
          command instanceof Command.Branch branch && premises == 3 && branch(proof, branch);
      case LOOP -> command instanceof Command.Loop loop && premises == 1 && loop(proof, loop);
      case CALL ->
          command instanceof Command.Call call && premises == 1 && call(proof, call.program());
    };
  }

  private boolean ruleOfSet(Proof proof, int premise, Rule rule) {
    return proof.premises().get(premise).command() instanceof Command.Apply one
        && one.rules().size() == 1
        && one.rules().get(0) == rule
        && continues(proof, premise, proof.pre(), one);
  }

  private boolean sequence(Proof proof, Command.Sequence sequence) {
    Condition known = proof.pre();
    for (int i = 0; i < sequence.parts().size(); i++) {
      Proof part = proof.premises().get(i);
      if (!proves(part, known, sequence.parts().get(i), part.post(), proof.onBreak())) {
        return false;
      }
      known = part.post();
    }
    return entails(known, proof.post());
  }

  private boolean branch(Proof proof, Command.Branch branch) {
    Proof guard = proof.premises().get(0);
    Condition succeeded =
        branch.keepsGuard()
            ? guard.post()
            : and(proof.pre(), transformers.maySucceed(branch.guard()));
    return proves(guard, proof.pre(), branch.guard(), guard.post(), Condition.FALSE)
        && continues(proof, 1, succeeded, branch.then())
        && continues(
            proof, 2, and(proof.pre(), transformers.mayFail(branch.guard())), branch.otherwise());
  }

  private boolean loop(Proof proof, Command.Loop loop) {
    Condition invariant = proof.pre();
    Condition declared = all(loop.invariants());
    return entails(invariant, declared)
        && proves(
            proof.premises().get(0), invariant, loop.body(), invariant, and(declared, proof.post()))
        && entails(and(invariant, transformers.mayFail(loop.body())), proof.post());
  }

  private boolean call(Proof proof, Program program) {
    Condition ensures = all(program.ensures());
    return entails(proof.pre(), all(program.requires()))
        && proves(
            proof.premises().get(0),
            proof.pre(),
            program.body(),
            and(ensures, proof.post()),
            and(ensures, proof.onBreak()));
  }

  private boolean entails(Condition premise, Condition conclusion) {
    if (Tautology.holds(premise, conclusion)) {
      return true;
    }
    return valid.test(premise, conclusion)
        || premise instanceof Condition.Or cases
            && cases.operands().stream().allMatch(one -> entails(one, conclusion));
  }

  private static Condition all(List<Contract> contracts) {
    return and(contracts.stream().map(Contract::condition).toList());
  }
}
