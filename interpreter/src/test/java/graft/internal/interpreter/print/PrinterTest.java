package graft.internal.interpreter.print;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.GraphTextReader;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
  private static Declarations load(String text) {
    return Loader.load(Source.of("printed.graft", text), warning -> {});
  }

  private static Condition parse(String text) {
    return Loader.condition(load(""), "condition", text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "not exists (v)",
        "forall (a)-[e]->(b) . label(b) <= label(a) + label(e)",
        "exists (7) . not (label(7) < -1) and (1 - (2 - 3)) * -(-4) != -indeg(7) / outdeg(7)",
        "exists (label) . (1:\"a\")[-1] ++ substring(label(label), 1) == sublist(empty:2, 0, -1)",
        "size(\"a\") + length(empty) - chars(\"\") >= (-9223372036854775808)[0]",
        "forall (a)->(b)<-(c), (d:1:x #red #root) . path(a, d) and upath(b, c) => path(d, a)",
        "forall (a)-[e]-(b) . exists (a)-[e]->(b) or path(a, b, via x | 2, not e)",
        "exists nodes X, Y . (forall (v) . v in X or v in Y) and exists (v) . not v in X",
        "forall edges X . exists (a)-[e]->(a) . e in X <=> exists (a:red)",
        "forall (v) . exists (w) . not path(v, w)",
        "exists (`a b`) . mso { exists x: V . x == x }"
      })
  void printsWhatAPersonWrote(String text) {
    assertThat(Printer.condition(parse(text), Pattern.EMPTY)).isEqualTo(text);
  }

  @Test
  void dropsUnusedEdgeNamesAndOpensABlockAtTheTop() {
    assertThat(Printer.condition(parse("exists (a)-[e]->()"), Pattern.EMPTY))
        .isEqualTo("exists (a)->(v)");
    assertThat(Printer.condition(parse("mso { exists x: V . x == x }"), Pattern.EMPTY))
        .isEqualTo("exists (x)");
  }

  @Test
  void conditionsParseAgainWithTheSameTruth() {
    int broken = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Generator generator = seed % 2 == 0 ? new Generator(seed) : new Generator(seed).withTerms();
      Condition condition = clash(generator.constraint(4), generator.random());
      String text = Printer.condition(condition, Pattern.EMPTY);
      broken += text.contains("\n") ? 1 : 0;
      Condition back = Loader.condition(load(declarations(condition)), "condition", text);
      for (int i = 0; i < 6; i++) {
        HostGraph graph = generator.graph(4, 4);
        assertThat(Definitions.holds(graph, back))
            .as("seed %d: %s", seed, text)
            .isEqualTo(Definitions.holds(graph, condition));
      }
    }
    assertThat(broken).isGreaterThan(100);
  }

  @Test
  void rulesParseAgainWithTheSameResults() {
    for (int seed = 0; seed < 600; seed++) {
      Generator generator = seed % 2 == 0 ? new Generator(seed) : new Generator(seed).withTerms();
      Rule rule = generator.rule();
      String text = declarations(rule.where()) + declarations(rule.after()) + Printer.rule(rule);
      Rule back = load(text).rules().get(rule.name()).value();
      for (int i = 0; i < 4; i++) {
        HostGraph graph = generator.graph(4, 5);
        assertThat(results(graph, back)).as(text).isEqualTo(results(graph, rule));
      }
    }
  }

  @Test
  void aGraphIsChainedOnOneLine() {
    HostGraph graph = GraphTextReader.read(Source.of("g", "(d) (a:1)->(b) (c #root)-[e:x]->(b)"));
    assertThat(Printer.graph(graph)).isEqualTo("(a:1)->(b)<-[e:x]-(c #root), (d)");
  }

  @Test
  void sizeUnfoldsAndSaturates() {
    Condition condition = Condition.TRUE;
    for (int i = 1; i <= 200; i++) {
      condition = new Condition.And(List.of(condition, condition));
      assertThat(Printer.size(condition)).isEqualTo(i < 62 ? (2L << i) - 1 : Long.MAX_VALUE);
    }
  }

  @Test
  void sizeUnfoldsTermsToo() {
    Term term = Terms.of(1);
    for (int i = 1; i <= 200; i++) {
      term = new Term.Binary(Term.Operator.PLUS, term, term);
      assertThat(Printer.size(Terms.defined(term)))
          .isEqualTo(i < 61 ? (4L << i) - 1 : Long.MAX_VALUE);
    }
  }

  @Test
  void computedLabelsMayReadDeletedItemsWithAwkwardNames() {
    String text =
        "rule `if` { (1)-[`not`]->(`in`) => (1:{label(`not`):label(`in`)} #red)-[:{indeg(1)}]->(1) }";
    assertThat(Printer.rule(load(text).rules().get("if").value())).isEqualTo(text);
  }

  @Test
  void termsInLatex() {
    assertThat(Printer.latex(parse("2 * 3 != \"$\" ++ \"a\":1"), Pattern.EMPTY))
        .isEqualTo("2 \\cdot 3 \\neq \\texttt{\"\\$\"} \\mathbin{+\\!\\!+} \\texttt{\"a\"}{:}1");
  }

  @Test
  void usersTextStaysTextInLatex() {
    assertThat(
            Printer.latex(parse("forall (`\\x{`:\"$%\")->(v1) . path(v1, `\\x{`)"), Pattern.EMPTY))
        .isEqualTo(
            "\\forall (\\textit{\\textbackslash{}x\\{}\\texttt{:\"\\$\\%\"}) \\mathrel{\\longrightarrow} (v_{1})"
                + " .\\; \\textrm{path}(v_{1}, \\textit{\\textbackslash{}x\\{})");
  }

  /**
   * The results, each as its sorted items, since created items may be numbered in another order.
   */
  private static List<String> results(HostGraph graph, Rule rule) {
    List<String> results = new ArrayList<>();
    for (Definitions.Derivation derivation : Definitions.derivations(graph, rule)) {
      HostGraph result = derivation.result();
      IntFunction<String> node =
          n -> result.nodeLabel(n) + "/" + result.inDegree(n) + "/" + result.outDegree(n);
      List<String> items = new ArrayList<>();
      Definitions.items(result, Sort.NODE).forEach(n -> items.add(node.apply(n)));
      for (int e : Definitions.items(result, Sort.EDGE)) {
        items.add(
            node.apply(result.source(e))
                + ">"
                + node.apply(result.target(e))
                + ":"
                + result.edgeLabel(e));
      }
      results.add(items.stream().sorted().toList().toString());
    }
    return results.stream().sorted().toList();
  }

  private static String declarations(Condition condition) {
    StringBuilder text = new StringBuilder();
    if (condition instanceof Condition.ConstraintRef use) {
      Constraint used = use.constraint();
      List<Pattern.Node> nodes =
          used.parameters().stream().map(p -> new Pattern.Node(p, LabelSpec.ANY)).toList();
      String parameters = nodes.isEmpty() ? "" : "(" + String.join(", ", used.parameters()) + ")";
      text.append(declarations(used.body()))
          .append("constraint " + used.name() + parameters + " = ");
      text.append(Printer.condition(used.body(), new Pattern(Context.EMPTY, nodes, List.of())))
          .append('\n');
    }
    Conditions.children(condition).forEach(part -> text.append(declarations(part)));
    return text.toString();
  }

  /** The same condition with names that are missing, clash, or look like keywords. */
  private static Condition clash(Condition condition, Random random) {
    List<String> hints =
        List.of(
            "", "", "v", "v1", "X", "7", "not", "path", "nodes", "via", "mso", "empty", "label");
    Supplier<String> hint = () -> hints.get(random.nextInt(hints.size()));
    List<Condition> parts =
        Conditions.children(condition).stream().map(c -> clash(c, random)).toList();
    if (condition instanceof Condition.Exists exists) {
      Pattern old = exists.pattern();
      Pattern renamed =
          new Pattern(
              old.context(),
              old.nodes().stream().map(n -> new Pattern.Node(hint.get(), n.spec())).toList(),
              old.edges().stream()
                  .map(
                      e ->
                          new Pattern.Edge(
                              hint.get(), e.source(), e.target(), e.directed(), e.spec()))
                  .toList());
      return new Condition.Exists(renamed, parts.get(0));
    } else if (condition instanceof Condition.ExistsSet exists) {
      return new Condition.ExistsSet(exists.set(), exists.sort(), hint.get(), parts.get(0));
    } else if (condition instanceof Condition.Not) {
      return new Condition.Not(parts.get(0));
    } else if (condition instanceof Condition.And) {
      return new Condition.And(parts);
    } else if (condition instanceof Condition.Or) {
      return new Condition.Or(parts);
    }
    return condition instanceof Condition.Iff
        ? new Condition.Iff(parts.get(0), parts.get(1))
        : condition;
  }
}
