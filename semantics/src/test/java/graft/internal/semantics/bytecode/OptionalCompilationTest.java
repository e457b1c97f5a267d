package graft.internal.semantics.bytecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.LimitReached;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;

class OptionalCompilationTest {
  private static GeneratedCode ofLength(int bytes) {
    Assembler code = new Assembler(new HostGraph(), 0, 0);
    for (int i = 2; i < bytes; i++) {
      code.op(Opcodes.NOP);
    }
    code.returnBoolean(true);
    return code.finish();
  }

  @Test
  void codeThatHotSpotWouldNotCompileIsNotLoaded() {
    assertThat(ofLength(8000).run(new int[0])).isTrue();
    assertThat(ofLength(8001)).isNull();
    assertThat(ofLength(70_000)).isNull();
  }

  @Test
  void codeThatDoesNotVerifyIsPassedOver() {
    Runnable generator =
        () -> {
          Assembler code = new Assembler(new HostGraph(), 0, 0);
          code.slots();
          code.op(Opcodes.IRETURN);
          code.finish();
        };
    assertThatThrownBy(generator::run).isInstanceOf(VerifyError.class);
    assertThatCode(() -> OptionalCompilation.attempt(generator)).doesNotThrowAnyException();
  }

  @Test
  void aCallOfAMissingOrOverloadedMethodIsRefusedBeforeAnyCodeRuns() {
    Assembler code = new Assembler(new HostGraph(), 0, 0);
    assertThatThrownBy(() -> code.call(HostGraph.class, "missing"))
        .hasMessageContaining("0 methods missing");
    assertThatThrownBy(() -> code.call(Label.class, "of")).hasMessageContaining("2 methods of");
  }

  @Test
  void aLimitStillStopsTheRun() {
    LimitReached limit = new LimitReached("interrupted");
    Runnable generator =
        () -> {
          throw limit;
        };
    assertThatThrownBy(() -> OptionalCompilation.attempt(generator)).isSameAs(limit);
  }
}
