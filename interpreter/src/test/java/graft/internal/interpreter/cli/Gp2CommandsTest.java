package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Gp2CommandsTest {
  @TempDir Path folder;

  private String program() {
    return file(
        folder,
        "p.gp2",
        """
        Main = Step!
        Step = [ up(n: int) [ (a, n) | ] => [ (a, n + 1) | ] interface = {a} ] up; break
        """);
  }

  private String contract(String text) {
    program();
    return file(folder, "c.graft", "import \"p.gp2\"\n" + text);
  }

  @Test
  void rootsAreReflectedOnRequestAlsoInImports() {
    String graph = file(folder, "g.graph", "(v:1 #root)");
    for (String file : List.of(program(), contract(""))) {
      assertThat(graft("run", file, graph).exits(0).out()).contains("v:2");
      assertThat(graft("run", file, graph, "--reflect-roots").exits(0).out()).contains("v:1");
    }
  }

  @Test
  void aContractCanWrapALocalRule() {
    String file = contract("program p ensures forall (v) . label(v) < 3 { `Step.up` }");
    graft("check", file, file(folder, "g.graph", "(v:1)")).exits(0);
    graft("check", file, file(folder, "g.graph", "(v:2)")).exits(1);
  }

  @Test
  void aProcedureThatBreaksNeedsALoopWhereverItIsCalled() {
    String cause = "'Step' can end in 'break'";
    graft("run", program(), "--program", "Step").isRefused(cause);
    graft("wlp", program(), "--of", "Step", "--post", "true").isRefused(cause);
    graft("run", contract("program p { Step }")).isRefused("c.graft:2:13", cause);
    graft("run", contract("program p { (try Step)! }")).isRefused(cause, "inside the guard");
    graft("run", contract("program p { Step! invariant(true) }")).exits(0);
  }

  @Test
  void checkSaysHowToAddAContract() {
    graft("check", program()).isRefused("import \"p.gp2\"");
  }

  @Test
  void anErrorInAnImportIsNotRepeatedAsUnknownNames() {
    String file = contract("program p { Main }");
    file(folder, "p.gp2", "Main = (");
    assertThat(graft("run", file).exits(2).err()).contains("p.gp2:1:9").doesNotContain("unknown");
  }

  @Test
  void overflowNamesTheRule() {
    String graph = file(folder, "g.graph", "(v:9223372036854775807)");
    assertThat(graft("run", program(), graph).err())
        .contains("p.gp2:2:10", "overflow in rule Step.up");
  }
}
