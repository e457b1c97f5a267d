package graft.internal.interpreter.report;

import graft.internal.contracts.monitor.Disagreement;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.print.Printer;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import java.io.PrintStream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a disagreement as a {@code .graft} text on which {@code explore} meets it again. */
public final class DisagreementText {
  private final Set<Condition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, Constraint> constraints = new LinkedHashMap<>();

  private DisagreementText() {}

  public static void write(Disagreement fault, PrintStream out) {
    out.println(
        "graft: internal error: " + Diagnostic.printable(String.valueOf(fault.getMessage())));
    out.println(
        "This is a fault of Graft's own, and there is no verdict. To repeat it, save what follows as FILE.");
    out.print(text(fault.rule(), fault.contract(), fault.graph()));
  }

  /** The program ends in {@code fail}, so that the contract is in force but is never violated. */
  static String text(Rule rule, @Nullable Contract contract, HostGraph graph) {
    DisagreementText writer = new DisagreementText();
    Condition post = contract == null ? Condition.TRUE : contract.condition();
    for (Condition condition : List.of(rule.where(), rule.after(), post)) {
      writer.collect(condition);
    }
    String input = writer.fresh("input", rule);
    StringBuilder text =
        new StringBuilder("// graft explore FILE --graph " + input + " --contracts wlp\n");
    for (Constraint constraint : writer.constraints.values()) {
      text.append(declaration(constraint)).append('\n');
    }
    text.append(Printer.rule(rule).strip()).append('\n');
    text.append("graph " + input + " {\n" + Printer.graph(graph).indent(2) + "}\n");
    String ensures = " ensures (" + Printer.condition(post, Pattern.EMPTY) + ")";
    String body = " { " + Spelling.name(rule.name()) + "; fail }\n";
    return text + "program " + writer.fresh("main", rule) + ensures + body;
  }

  private void collect(Condition condition) {
    if (!seen.add(condition)) {
      return;
    }
    Constraint named =
        switch (condition.kind()) {
          case CONSTRAINT_REF -> ((Condition.ConstraintRef) condition).constraint();
          case TRUTH, NOT, AND, OR, IFF, EXISTS, EXISTS_SET, LOCATED -> null;
          case MEMBER, PATH, HAS_LABEL, DIRECTED, COMPARE -> null;
        };
    if (named != null) {
      collect(named.body());
      constraints.put(named.name(), named);
    }
    Conditions.children(condition).forEach(this::collect);
  }

  private String fresh(String name, Rule rule) {
    return name.equals(rule.name()) || constraints.containsKey(name)
        ? fresh(name + "_", rule)
        : name;
  }

  private static String declaration(Constraint constraint) {
    List<String> names = constraint.parameters();
    Pattern context =
        new Pattern(
            Context.EMPTY,
            names.stream().map(name -> new Pattern.Node(name, LabelSpec.ANY)).toList(),
            List.of());
    String parameters =
        names.isEmpty()
            ? ""
            : names.stream().map(Spelling::item).collect(Collectors.joining(", ", "(", ")"));
    return "constraint "
        + Spelling.name(constraint.name())
        + parameters
        + " = "
        + Printer.condition(constraint.body(), context);
  }
}
