package graft.internal.contracts.mso;

import graft.internal.contracts.transform.ConditionPass;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's Cond: a graph satisfies a well-sorted sentence φ exactly when it satisfies {@code
 * Cond.of(φ)}.
 *
 * <p>A quantifier becomes a disjunction over which bound item its variable is, or that it is a new
 * one (VMerge and EMerge), which decides every equation. Labels are unbounded, so a new item takes
 * any label and the lab predicates stay as tests. A case is dropped as soon as the variables bound
 * so far refute it, however deep its equations lie. The size is exponential in the number of nested
 * variables.
 */
public final class Cond {
  /** The most subformulae that one translation visits. */
  public static final int MOST_CASES = 2_000_000;

  /** The most subformulae that one attempt to prune a case visits. */
  private static final int MOST_PRUNING_STEPS = 400;

  /** How many of those cost as much as one case. */
  private static final int PRUNING_STEPS_PER_CASE = 8;

  /** The translation would pass {@link #MOST_CASES}. */
  public static final class TooManyCases extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooManyCases() {
      super("its translation into a condition has more than " + MOST_CASES + " cases");
    }
  }

  /** The slot of each item variable, and the number of each set variable. */
  private final Map<String, Integer> values = new HashMap<>();

  private final List<Pattern.Edge> edges = new ArrayList<>();
  private int nodes;
  private int sets;
  private int steps;
  private int pruningSteps;

  private Cond() {}

  public static Condition of(MsoFormula sentence) {
    return new Cond().translate(sentence);
  }

  /** The paper's Cond′, over a graph with directed edges whose slots the free variables name. */
  static Condition over(
      MsoFormula formula,
      Map<String, Integer> slots,
      int nodes,
      List<Pattern.Edge> edges,
      int sets) {
    Cond cond = new Cond();
    cond.values.putAll(slots);
    cond.nodes = nodes;
    cond.edges.addAll(edges);
    cond.sets = sets;
    return cond.translate(formula);
  }

  private Condition translate(MsoFormula formula) {
    spend(PRUNING_STEPS_PER_CASE);
    if (formula instanceof MsoFormula.Equal equal) {
      return Conditions.truth(slot(equal.left()) == slot(equal.right()));
    } else if (formula instanceof MsoFormula.Labelled labelled) {
      return new Condition.HasLabel(slot(labelled.item()), LabelSpec.of(labelled.label()));
    } else if (formula instanceof MsoFormula.Member member) {
      return new Condition.Member(slot(member.item()), value(member.set()));
    } else if (formula instanceof MsoFormula.Not not) {
      return Conditions.not(translate(not.operand()));
    } else if (formula instanceof MsoFormula.And and) {
      return Conditions.and(translateUntil(false, and.operands()));
    } else if (formula instanceof MsoFormula.Or or) {
      return Conditions.or(translateUntil(true, or.operands()));
    } else if (formula instanceof MsoFormula.Iff iff) {
      return ConditionPass.iff(translate(iff.left()), translate(iff.right()));
    } else if (formula instanceof MsoFormula.Exists exists) {
      return switch (exists.domain()) {
        case V -> vMerge(exists);
        case E -> eMerge(exists);
        case VS, ES -> someSet(exists);
      };
    }
    return Conditions.truth(((MsoFormula.Truth) formula).value());
  }

  private List<Condition> translateUntil(boolean decisive, List<MsoFormula> operands) {
    List<Condition> translated = new ArrayList<>();
    for (MsoFormula operand : operands) {
      Condition condition = translate(operand);
      translated.add(condition);
      if (Conditions.is(condition, decisive)) {
        break;
      }
    }
    return translated;
  }

  private void spend(int amount) {
    steps += amount;
    if (steps > MOST_CASES * PRUNING_STEPS_PER_CASE) {
      throw new TooManyCases();
    }
  }

  /** True only if the equations between bound variables give the formula this value. */
  private boolean isSurely(boolean value, MsoFormula formula) {
    if (++pruningSteps > MOST_PRUNING_STEPS) {
      return false;
    }
    spend(1);
    if (formula instanceof MsoFormula.Equal equal) {
      return isBound(equal.left())
          && isBound(equal.right())
          && (slot(equal.left()) == slot(equal.right())) == value;
    } else if (formula instanceof MsoFormula.Not not) {
      return isSurely(!value, not.operand());
    } else if (formula instanceof MsoFormula.And and) {
      return areSurely(value, value, and.operands());
    } else if (formula instanceof MsoFormula.Or or) {
      return areSurely(value, !value, or.operands());
    } else if (formula instanceof MsoFormula.Exists exists && (!value || exists.domain().isSet())) {
      // There is always a set, but there may be no node or edge.
      Integer shadowed = values.remove(exists.variable());
      boolean sure = isSurely(value, exists.body());
      if (shadowed != null) {
        values.put(exists.variable(), shadowed);
      }
      return sure;
    }
    return formula instanceof MsoFormula.Truth truth && truth.value() == value;
  }

  /** The same of all the operands or, unless {@code all}, of one. */
  private boolean areSurely(boolean value, boolean all, List<MsoFormula> operands) {
    for (MsoFormula operand : operands) {
      if (pruningSteps > MOST_PRUNING_STEPS) {
        return false;
      } else if (isSurely(value, operand) != all) {
        return !all;
      }
    }
    return all;
  }

  private boolean isBound(MsoFormula.Expression expression) {
    return values.containsKey(
        expression instanceof MsoFormula.SourceOf source
            ? source.edge()
            : expression instanceof MsoFormula.TargetOf target
                ? target.edge()
                : ((MsoFormula.Variable) expression).name());
  }

  private Condition someSet(MsoFormula.Exists exists) {
    int set = sets++;
    Condition body = body(exists, set);
    sets--;
    return body instanceof Condition.Truth
        ? body
        : new Condition.ExistsSet(set, exists.domain().sort(), exists.variable(), body);
  }

  private Condition vMerge(MsoFormula.Exists exists) {
    List<Condition> options = identifications(exists, nodes);
    List<Pattern.Node> added = List.of(new Pattern.Node(exists.variable(), LabelSpec.ANY));
    options.add(extension(exists, Slot.node(nodes), added, List.of()));
    return Conditions.or(options);
  }

  private Condition eMerge(MsoFormula.Exists exists) {
    List<Condition> options = identifications(exists, edges.size());
    String name = exists.variable();
    for (int source = 0; source <= nodes; source++) {
      int withSource = Math.max(nodes, source + 1);
      for (int target = 0; target <= withSource; target++) {
        List<Pattern.Node> added = new ArrayList<>();
        if (source == nodes) {
          added.add(new Pattern.Node("s_" + name, LabelSpec.ANY));
        }
        if (target == withSource) {
          added.add(new Pattern.Node("t_" + name, LabelSpec.ANY));
        }
        Pattern.Edge edge =
            new Pattern.Edge(name, Slot.node(source), Slot.node(target), true, LabelSpec.ANY);
        options.add(extension(exists, Slot.edge(edges.size()), added, List.of(edge)));
      }
    }
    return Conditions.or(options);
  }

  /** The cases in which the variable is one of the items that are bound already. */
  private List<Condition> identifications(MsoFormula.Exists exists, int bound) {
    List<Condition> options = new ArrayList<>();
    for (int i = 0; i < bound; i++) {
      options.add(
          body(exists, exists.domain() == MsoFormula.Domain.V ? Slot.node(i) : Slot.edge(i)));
    }
    return options;
  }

  private Condition extension(
      MsoFormula.Exists exists,
      int slot,
      List<Pattern.Node> newNodes,
      List<Pattern.Edge> newEdges) {
    Context outer = new Context(nodes, edges.size());
    nodes += newNodes.size();
    edges.addAll(newEdges);
    Condition body = body(exists, slot);
    nodes = outer.nodes();
    edges.subList(outer.edges(), edges.size()).clear();
    return Conditions.exists(new Pattern(outer, newNodes, newEdges), body);
  }

  private Condition body(MsoFormula.Exists exists, int value) {
    Integer shadowed = values.put(exists.variable(), value);
    pruningSteps = 0;
    Condition body = isSurely(false, exists.body()) ? Condition.FALSE : translate(exists.body());
    if (shadowed == null) {
      values.remove(exists.variable());
    } else {
      values.put(exists.variable(), shadowed);
    }
    return body;
  }

  /** The paper's VertexID, extended to edge variables. */
  private int slot(MsoFormula.Expression expression) {
    if (expression instanceof MsoFormula.SourceOf end) {
      return edges.get(Slot.index(value(end.edge()))).source();
    } else if (expression instanceof MsoFormula.TargetOf end) {
      return edges.get(Slot.index(value(end.edge()))).target();
    }
    return value(((MsoFormula.Variable) expression).name());
  }

  private int value(String variable) {
    Integer value = values.get(variable);
    if (value == null) {
      throw new IllegalArgumentException("not a sentence: " + variable + " is free");
    }
    return value;
  }
}
