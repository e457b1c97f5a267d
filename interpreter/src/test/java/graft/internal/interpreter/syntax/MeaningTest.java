package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeaningTest {
  private static final Declarations NAMED =
      Texts.load(
          """
          constraint some = exists (v)
          constraint linked(a, 2) = exists (a)->(2)
          rule r { => }
          rule s { => () }
          program p { r }
          """);

  /** Each row is a condition, a graph that satisfies it and one that does not. */
  @Test
  void conditionsMeanWhatTheReferenceSays() {
    String rows =
        """
        exists (v)->(w) ; (a)->(b) ; (a)->(a)
        exists (v:x)<-(w) ; (a)->(b:x) ; (a:x)->(b)
        exists (v), (v:x), (v #red) ; (a:x #red) ; (a:x) (b #red)
        exists (), () ; () () ; ()
        exists (:empty #root #unmarked) ; (a #root) ; (a #root #grey) (b) (c:1 #root)
        exists (:1:"a b":-2) ; (:1:"a\\u0020b":-2) ; (:"1":"a b":-2)
        forall (a)->(b) . exists (a)->(b) ; (a)->(b) (a)->(b) ; (a)->(b)
        forall (v) . exists (v:x) ; (a:x) ; (a:x) (b)
        forall (v) . forall (v:x)->(w) . false ; (a)->(b:x) ; (a:x)->(b)
        exists (a:x)-[e]-(b) . exists (b)-[e]->(a) ; (a:x)<-(b) ; (a:x)->(b)
        exists (a:x)-[e]-(b), (b)-[e]->(a) ; (a:x)<-(b) ; (a:x)->(b)
        exists (a)-[e]->(b) . exists (b)-[e:k]-(a) ; (a)-[:k]->(b) ; (a)->(b)
        exists (a:x), (b:y) . path(a, b, via k | empty) ; (:x)-[:k]->()->(:y) ; (:x)-[:j]->(:y)
        exists (a)-[e]->(b) . upath(a, b, not e) ; (a)->(b)->(a) ; (a)->(b)
        exists (v) . some and not exists (w) ; (a) ; (a) (b)
        exists (v:x), (w) . linked(w, v) ; (a)->(b:x) ; (a:x)->(b)
        exists edges X . forall nodes X . forall (v) . v in X ; ; (a)
        exists nodes X, Y . exists (v) . v in X and not v in Y ; (a) ;
        some => false => false <=> some ; (a) ;
        true or false and false => some ; (a) ;
        not some and false or some ; (a) ;
        ∀ (v) . ¬ ∃ (v)→(w) . ∃ nodes X . v ∈ X ∧ true ∨ false ⇔ (true ⇒ true) ; (a) ; (a)->(b)
        exists (v) . mso { exists x, y: V . x == y and label(x) == "k" } ; (a:k) ; (a)
        mso { forall s: E . exists t: V . s(s) == t and t(s) == t } ; (a)->(a) ; (a)->(b)
        mso { forall e: E . true => s(e) != t(e) => label(e) != empty } ; (a)-[:1]->(b) ; ()->()
        exists (path), (via), (nodes) . path(path, via) ; (a)->(b) (c) ; (a) (b) (c)
        """;
    for (String row : rows.lines().toList()) {
      String[] cells = row.split(";", -1);
      Condition condition = Loader.condition(NAMED, "--constraint", cells[0]);
      assertThat(Definitions.holds(Texts.graph(cells[1]), condition)).as(row).isTrue();
      assertThat(Definitions.holds(Texts.graph(cells[2]), condition)).as(row).isFalse();
    }
  }

  /** Each row is a rule, a graph and the only result. */
  @Test
  void rulesKeepWhatBothSidesName() {
    String rows =
        """
        (a)->(b) => (b) ; (a:1)->(b:2) ; (b:2)
        (a:x)-[e]-(b) => (b)-[e:k]-(a:y #root) ; (a:x)<-(b) ; (a:y #root)<-[:k]-(b)
        (a)-[e]->(b) => (b:y)-[e]-(a) ; (a)-[:k]->(b) ; (a)-[:k]->(b:y)
        (a) => (a:y) where exists (a)->(b) ; (a)->(b) ; (a:y)->(b)
        (a) => (b), (a)->(b) after exists (a:x) ; (a:x) (c) ; (a:x) (c) (a)->(b)
        """;
    for (String row : rows.lines().toList()) {
      String[] cells = row.split(";");
      Rule rule = Texts.load("rule r {" + cells[0] + "}").rules().get("r").value();
      assertThat(Definitions.derivations(Texts.graph(cells[1]), rule))
          .as(row)
          .extracting(step -> shape(step.result()))
          .containsExactly(shape(Texts.graph(cells[2])));
    }
  }

  @Test
  void commandsGroupAsTheGrammarSays() {
    Command r = command("r");
    Command s = command("s");
    Command p = new Command.Call(NAMED.programs().get("p").value());
    assertThat(command("r or s!; p;"))
        .usingRecursiveComparison()
        .ignoringFieldsOfTypes(Location.class)
        .withStrictTypeChecking()
        .isEqualTo(
            new Command.Sequence(
                List.of(new Command.Choice(List.of(r, new Command.Loop(s, List.of()))), p)));
    assertThat(command("if r then s or try p else {}"))
        .usingRecursiveComparison()
        .ignoringFieldsOfTypes(Location.class)
        .withStrictTypeChecking()
        .isEqualTo(
            new Command.Choice(
                List.of(
                    new Command.Branch(false, r, s, Command.SKIP),
                    new Command.Branch(true, p, Command.SKIP, Command.FAIL))));
    assertThat(command("{r, r}")).isEqualTo(r);
  }

  @Test
  void contractsAndConjunctsKnowWhereTheyAre() {
    Program program =
        Texts.load("program p\n  ensures\n true // why\n and not (exists (é)) { skip }")
            .programs()
            .get("p")
            .value();
    Contract ensures = program.ensures().get(0);
    assertThat(ensures.location())
        .isEqualTo(new Location("t.graft", 2, 3, "true and not (exists (é))"));
    assertThat(((Condition.Located) Conditions.children(ensures.condition()).get(1)).location())
        .isEqualTo(new Location("t.graft", 4, 6, "not (exists (é))"));
  }

  @Test
  void errorsInAFlagNameTheFlag() {
    assertThatThrownBy(() -> Loader.condition(NAMED, "--post", "smoe"))
        .hasMessageStartingWith(
            "--post:1:1: error: unknown constraint 'smoe'; did you mean 'some'?");
    assertThatThrownBy(() -> command("r s")).hasMessageStartingWith("--of:1:3: error");
    assertThatThrownBy(() -> Loader.label("--node-labels", "a b"))
        .hasMessageStartingWith("--node-labels:1:3: error");
  }

  @Test
  void everyExampleInTheReferenceLoads() throws IOException {
    String[] blocks = Files.readString(Path.of("../docs/language.md")).split("```graft\n");
    assertThat(blocks).hasSizeGreaterThan(3);
    for (int i = 1; i < blocks.length; i++) {
      List<Diagnostic> warnings = new ArrayList<>();
      Loader.load(
          Source.of("doc", blocks[i].substring(0, blocks[i].indexOf("```"))), warnings::add);
      assertThat(warnings).isEmpty();
    }
  }

  private static Command command(String text) {
    return Loader.command(NAMED, "--of", text);
  }

  /** The packed labels of the nodes, and of the edges with their ends. */
  private static List<String> shape(HostGraph graph) {
    List<String> parts = new ArrayList<>();
    for (int node : Definitions.items(graph, Sort.NODE)) {
      parts.add("" + graph.nodeLabel(node));
    }
    for (int edge : Definitions.items(graph, Sort.EDGE)) {
      long source = graph.nodeLabel(graph.source(edge));
      parts.add(source + " " + graph.edgeLabel(edge) + " " + graph.nodeLabel(graph.target(edge)));
    }
    Collections.sort(parts);
    return parts;
  }
}
