package graft.internal.contracts.smt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.proof.Decision;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SideConditionDeciderTest {
  private static final Bound BOUND =
      new Bound(3, 2, false, List.of(Label.BLANK), List.of(Label.BLANK));
  private static final Term LABEL = new Term.LabelOf(Slot.node(0));

  private final Budget budget = Budget.unlimited();
  private final SideConditionDecider decider = new SideConditionDecider(BOUND, budget);

  @Test
  void theSearchGivesTheSmallestCounterexampleWhateverItHasKept() {
    for (int nodes : new int[] {1, 3, 2, 4, 3}) {
      Decision decision =
          decider.search(Condition.TRUE, Conditions.not(some(nodes, Condition.TRUE)));
      assertThat(decision.status())
          .isEqualTo(nodes > 3 ? Decision.Status.OPEN : Decision.Status.REFUTED);
      assertThat(nodes > 3 || decision.counterexample().nodeCount() == nodes).isTrue();
    }
  }

  @Test
  void theSolverFindsCounterexamplesBeyondTheBound() {
    HostGraph crowd =
        decider.solve(Condition.TRUE, Conditions.not(some(7, Condition.TRUE))).counterexample();
    assertThat(List.of(crowd.nodeCount(), crowd.edgeCount())).containsExactly(7, 0);
    LabelSpec spec = new LabelSpec(Label.of(99_999), Mark.GREY, true);
    assertThat(example(new Condition.HasLabel(Slot.node(0), spec)).nodeLabel(0))
        .isEqualTo(spec.bits());
  }

  @Test
  void theEmptyGraphCounts() {
    assertThat(decider.solve(Condition.TRUE, some(1, Condition.TRUE)).counterexample().nodeCount())
        .isZero();
  }

  @Test
  void textStaysText() {
    for (String text :
        List.of("\\u{41}", "\") (assert false) (\"", Character.toString(0x10FFFD), "\0")) {
      Term doubled = new Term.Binary(Term.Operator.JOIN_STRINGS, LABEL, LABEL);
      HostGraph graph =
          example(
              new Condition.Compare(
                  Relation.EQUAL, doubled, new Term.Constant(Label.of(text + text))));
      assertThat(PackedLabel.label(graph.nodeLabel(0))).isEqualTo(Label.of(text));
    }
  }

  @Test
  void anIndexCountsPastAnAtomOfASlice() {
    Term list = new Term.Index(new Term.Slice(LABEL, false, 1, Term.Slice.END), -1);
    for (int next : new int[] {10, 20}) {
      list = new Term.Binary(Term.Operator.JOIN_LISTS, list, Terms.of(next));
    }
    Term third = new Term.Index(list, 2);
    HostGraph graph = example(new Condition.Compare(Relation.EQUAL, third, Terms.of(20)));
    assertThat(PackedLabel.label(graph.nodeLabel(0)).atoms()).hasSizeGreaterThan(1);
    Condition ten = some(1, new Condition.Compare(Relation.EQUAL, third, Terms.of(10)));
    assertThat(decider.solve(ten, Condition.FALSE).status()).isEqualTo(Decision.Status.VALID);
  }

  @Test
  void divisionRoundsTowardsZero() {
    Condition zero =
        new Condition.Compare(
            Relation.EQUAL, new Term.Binary(Term.Operator.DIVIDE, LABEL, Terms.of(2)), Terms.of(0));
    HostGraph graph =
        example(Conditions.and(zero, new Condition.Compare(Relation.LESS, LABEL, Terms.of(0))));
    assertThat(PackedLabel.label(graph.nodeLabel(0))).isEqualTo(Label.of(-1));
  }

  @Test
  void aGraphThatOverflowsIsNoCounterexample() {
    Condition beyond =
        new Condition.Compare(
            Relation.GREATER,
            new Term.Binary(Term.Operator.PLUS, LABEL, Terms.of(1)),
            Terms.of(Long.MAX_VALUE));
    assertThat(decider.solve(some(1, beyond), Condition.FALSE).status())
        .isEqualTo(Decision.Status.OPEN);
  }

  @Test
  void aStoppedBudgetInterruptsTheSolver() {
    List<ItemTerm.Name> pigeons =
        IntStream.range(0, 30).mapToObj(i -> new ItemTerm.Name(Sort.NODE, i, true)).toList();
    List<SmtFormula> parts = new ArrayList<>();
    for (ItemTerm.Name pigeon : pigeons) {
      parts.add(
          SmtFormulas.or(
              IntStream.range(1, pigeons.size())
                  .mapToObj(hole -> SmtFormulas.has(pigeon, LabelSpec.of(Label.of(hole))))
                  .toList()));
      pigeons
          .subList(0, pigeon.id())
          .forEach(other -> parts.add(SmtFormulas.labels(pigeon, Relation.UNEQUAL, other)));
    }
    CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)
        .execute(() -> budget.stop("time is up"));
    assertThatThrownBy(
            () ->
                Z3.check(
                    SmtFormulas.and(parts),
                    new RefutationStrategy.AttemptLimits(
                        Integer.MAX_VALUE, true, InstantiationDepth.NONE),
                    budget))
        .isInstanceOf(LimitReached.class)
        .hasMessage("time is up");
  }

  @Test
  void withoutZ3WhatIsLeftIsOpenAndANoteSaysWhy() throws Exception {
    URL[] path =
        Stream.of(SideConditionDecider.class, Condition.class, WithoutZ3.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Supplier<?> run =
          (Supplier<?>) loader.loadClass(WithoutZ3.class.getName()).getConstructor().newInstance();
      assertThat(run.get()).asString().startsWith("OPEN [Z3's library did not load");
    }
  }

  /** Run by a class loader that does not have Z3. */
  public static final class WithoutZ3 implements Supplier<String> {
    @Override
    public String get() {
      List<Label> blank = List.of(Label.BLANK);
      SideConditionDecider decider =
          new SideConditionDecider(new Bound(0, 0, false, blank, blank), Budget.unlimited());
      return decider.solve(Condition.TRUE, Condition.FALSE).status() + " " + decider.notes();
    }
  }

  private HostGraph example(Condition onNode) {
    return decider.solve(some(1, onNode), Condition.FALSE).counterexample();
  }

  private static Condition some(int nodes, Condition body) {
    return new Condition.Exists(
        new Pattern(
            Context.EMPTY,
            Collections.nCopies(nodes, new Pattern.Node("v", LabelSpec.ANY)),
            List.of()),
        body);
  }
}
