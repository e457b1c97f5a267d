package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.program.Declarations;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The text of a constraint. A {@link Condition.ConstraintRef} can pass only distinct nodes, so for
 * any other use the text is resolved anew, in the place of the use and with all but its arguments
 * hidden.
 */
final class ConstraintTemplate implements Declarations.Template {
  private final Resolver home;
  private final List<Syntax.Parameter> parameters;
  private final Syntax.ConditionNode text;

  ConstraintTemplate(Resolver home, Syntax.ConstraintBody body) {
    this.home = home;
    parameters = body.parameters();
    text = body.condition();
  }

  /**
   * Reports the errors in the text. Unless all parameters are nodes, nothing refers to the result,
   * whose body then only shows which labels the text has.
   */
  Constraint declare(String name, Location location) {
    BoundItems scope = new BoundItems();
    List<String> names = new ArrayList<>();
    for (Syntax.Parameter parameter : parameters) {
      Syntax.Name own = parameter.name();
      if (names.contains(own.text())) {
        home.reporter.error(own.at(), "there is already a parameter " + own.quoted());
      }
      names.add(own.text());
      if (parameter.set()) {
        scope.addSet(own, parameter.sort());
      } else if (parameter.isNode()) {
        scope.add(own, new Pattern.Node(own.text(), LabelSpec.ANY), own.at());
      } else {
        int end = scope.add(null, new Pattern.Node("", LabelSpec.ANY), own.at());
        scope.add(own, new Pattern.Edge(own.text(), end, end, true, LabelSpec.ANY), own.at());
        scope.openEdges.add(own.text());
      }
    }
    ConditionResolver conditions = new ConditionResolver(home, scope);
    Condition body = takesOnlyNodes() ? conditions.resolve(text) : conditions.part(text);
    return new Constraint(name, List.copyOf(names), body, location);
  }

  /** The slot, or the set's number, of each argument. Those that do not suit are reported. */
  List<Integer> arguments(Syntax.Reference use, BoundItems scope, Reporter reporter) {
    int wanted = parameters.size();
    if (wanted != use.arguments().size()) {
      String takes = wanted + (takesOnlyNodes() ? " node" : " argument") + (wanted == 1 ? "" : "s");
      reporter.error(
          use.name().at(),
          use.name().quoted() + " takes " + takes + ", not " + use.arguments().size());
      return List.of();
    }
    List<Integer> arguments = new ArrayList<>();
    for (int i = 0; i < wanted; i++) {
      arguments.add(
          argument(use.name(), parameters.get(i), use.arguments().get(i), scope, reporter));
    }
    return List.copyOf(arguments);
  }

  /** Whether a {@link Condition.ConstraintRef} can pass these arguments. */
  boolean isCallableWith(List<Integer> arguments) {
    return takesOnlyNodes() && Set.copyOf(arguments).size() == arguments.size();
  }

  /** What the text says of these arguments, as a condition in the scope of the use. */
  Condition specialise(List<Integer> arguments, BoundItems scope, CaseExpansion expansion, int at) {
    BoundItems inner = scope.allHidden();
    for (int i = 0; i < parameters.size(); i++) {
      Syntax.Parameter parameter = parameters.get(i);
      if (parameter.set()) {
        inner.sets.put(parameter.name().text(), arguments.get(i));
      } else {
        inner.show(parameter.name(), arguments.get(i));
      }
    }
    try {
      return new ConditionResolver(home.quiet(), inner, expansion).part(text);
    } catch (SyntaxError limit) {
      // Its place may be in another file.
      throw new SyntaxError(at, limit.reason);
    }
  }

  private boolean takesOnlyNodes() {
    for (Syntax.Parameter parameter : parameters) {
      if (!parameter.isNode()) {
        return false;
      }
    }
    return true;
  }

  private static int argument(
      Syntax.Name constraint,
      Syntax.Parameter parameter,
      Syntax.Name name,
      BoundItems scope,
      Reporter reporter) {
    boolean item = scope.slots.containsKey(name.text());
    boolean set = item == scope.sets.containsKey(name.text()) ? parameter.set() : !item;
    int found = set ? scope.set(name, reporter) : scope.slot(name, reporter);
    if (found < 0) {
      return found;
    }
    Sort sort = set ? scope.setSorts.get(found) : Slot.sort(found);
    if (set != parameter.set() || sort != parameter.sort()) {
      String wanted = describe(parameter.sort(), parameter.set());
      String word = sort == Sort.NODE ? (set ? "nodes " : "") : (set ? "edges " : "edge ");
      reporter.error(
          name.at(),
          name.quoted()
              + " is "
              + describe(sort, set)
              + ", not "
              + wanted
              + "; give "
              + constraint.quoted()
              + " "
              + wanted
              + ", or declare its parameter as '"
              + word
              + parameter.name().text()
              + "'");
    }
    return found;
  }

  private static String describe(Sort sort, boolean set) {
    return set ? "a set of " + (sort == Sort.NODE ? "nodes" : "edges") : BoundItems.describe(sort);
  }
}
