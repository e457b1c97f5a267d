package graft.internal.contracts.inputs;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Blank, and the labels that rules, constraints and contracts put on nodes and on edges, or compare
 * theirs with by {@code ==} or {@code !=}.
 */
public final class Alphabet {
  private final Set<Label> nodeLabels = new TreeSet<>(List.of(Label.BLANK));
  private final Set<Label> edgeLabels = new TreeSet<>(List.of(Label.BLANK));
  private final Set<Condition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean testsFlags;

  private Alphabet() {}

  /** Of a file and its imports. The labels of its graphs do not count. */
  public static Alphabet of(Declarations declarations) {
    Alphabet alphabet = new Alphabet();
    declarations.rules().values().forEach(rule -> alphabet.addRule(rule.value()));
    declarations
        .constraints()
        .values()
        .forEach(constraint -> alphabet.addCondition(constraint.value().body()));
    declarations.programs().values().forEach(program -> alphabet.addProgram(program.value()));
    return alphabet;
  }

  /** Of one program and all that it uses. */
  public static Alphabet of(Program program) {
    Alphabet alphabet = new Alphabet();
    alphabet.addProgram(program);
    return alphabet;
  }

  /** In order, so blank is first. */
  public List<Label> nodeLabels() {
    return List.copyOf(nodeLabels);
  }

  /** In order, so blank is first. */
  public List<Label> edgeLabels() {
    return List.copyOf(edgeLabels);
  }

  /** Whether a left side or a condition tests a mark or a root. */
  public boolean testsFlags() {
    return testsFlags;
  }

  private void addProgram(Program program) {
    Commands.contracts(program).forEach(contract -> addCondition(contract.condition()));
    for (Command command : Commands.within(program.body())) {
      List<Rule> rules =
          switch (command.kind()) {
            case APPLY -> ((Command.Apply) command).rules();
            case SEQUENCE, CHOICE, BRANCH, LOOP, CALL, ASSERT, SKIP, BREAK -> List.of();
          };
      rules.forEach(this::addRule);
    }
  }

  private void addRule(Rule rule) {
    addPattern(rule.left(), true);
    addPattern(rule.right(), false);
    addCondition(rule.where());
    addCondition(rule.after());
  }

  private void addCondition(Condition condition) {
    if (seen.add(condition)) {
      addOwnLabels(condition).forEach(this::addCondition);
    }
  }

  /** Returns the conditions within, whose labels are still to be added. */
  private List<Condition> addOwnLabels(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, MEMBER, DIRECTED -> List.of();
      case NOT, AND, OR, IFF, EXISTS_SET, LOCATED -> Conditions.children(condition);
      case CONSTRAINT_REF -> List.of(((Condition.ConstraintRef) condition).constraint().body());
      case EXISTS -> {
        addPattern(((Condition.Exists) condition).pattern(), true);
        yield Conditions.children(condition);
      }
      case HAS_LABEL -> {
        Condition.HasLabel has = (Condition.HasLabel) condition;
        addSpec(has.item(), has.spec(), true);
        yield List.of();
      }
      case PATH -> {
        edgeLabels.addAll(((Condition.Path) condition).via());
        yield List.of();
      }
      case COMPARE -> {
        Condition.Compare compare = (Condition.Compare) condition;
        if (!compare.relation().isOrder()) {
          addEquation(compare.left(), compare.right());
          addEquation(compare.right(), compare.left());
        }
        yield List.of();
      }
    };
  }

  private void addEquation(Term one, Term other) {
    if (one instanceof Term.LabelOf read && other instanceof Term.Constant constant) {
      addSpec(read.item(), LabelSpec.of(constant.value()), true);
    }
  }

  private void addPattern(Pattern pattern, boolean tested) {
    for (int slot : pattern.slots()) {
      addSpec(slot, pattern.item(slot).spec(), tested);
    }
  }

  private void addSpec(int slot, LabelSpec spec, boolean tested) {
    if (spec.label() != null) {
      (Slot.isNode(slot) ? nodeLabels : edgeLabels).add(spec.label());
    }
    testsFlags |= tested && (spec.mark() != null || spec.root() != null);
  }
}
