package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.testkit.Definitions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermSyntaxTest {
  private static final String NAMES =
      "constraint label(v) = exists (v:-2) constraint size = true constraint empty = true ";

  private static boolean holds(String condition) {
    return Definitions.holds(
        Texts.graph("(a:-2)-[:x:7]->(b)"),
        Loader.condition(Texts.load(NAMES), "c", "exists (a)-[length]->(1) . " + condition));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "label(a)<-1",
        "label(a)--1==-1",
        "1---1==0",
        "label(a)<--1",
        "label(a)<=-2",
        "label(a)>=-2=>1>0",
        "1+2*3==7",
        "8/4*2==4",
        "8-4+2==6",
        "8-4-2==2",
        "-7/2==-3",
        "1+1:3==2:3",
        "\"a\"++\"b\":1==\"ab\":1",
        "-label(length)[1]==-7",
        "length(label(length))==2",
        "label(1)==empty",
        "empty==label(1)",
        "((1)+(2))*3==9",
        "((1<2))",
        "((1)<(2) and (label(a)))",
        "(label(a))==-2",
        "(1:2)[1]==2",
        "label(a) and size and empty",
        "-9223372036854775808<9223372036854775807",
        "sublist(1:2:3,1)==2:3",
        "substring(\"abc\",0,-1)==\"ab\"",
        "size(\"abc\")==3",
        "not sublist(1,0,9223372036854775807)==1",
        "exists nodes X . 1 in X and 1 < 2",
        "1<2<=>2>1"
      })
  void readsAsItIsMeant(String condition) {
    assertThat(holds(condition)).isTrue();
    assertThat(holds("not (" + condition + ")")).isFalse();
  }

  @Test
  void parenthesesNeedNoBacktracking() {
    assertThat(
            holds(
                "(".repeat(200) + "(".repeat(200) + "1" + ")".repeat(200) + "<2" + ")".repeat(200)))
        .isTrue();
  }

  @Test
  void aLongListOfLiteralsIsFlat() {
    assertThat(holds("length(" + "1:".repeat(9999) + "1) == 10000")).isTrue();
  }

  @Test
  void deepTermsAreRefused() {
    int n = 50_000;
    for (String term :
        List.of(
            "1+".repeat(n) + "1",
            "-".repeat(n) + "1",
            "1" + "[0]".repeat(n),
            "label(a):".repeat(n) + "1",
            "(".repeat(n) + "1" + ")".repeat(n),
            "size(".repeat(n) + "1" + ")".repeat(n))) {
      assertThatThrownBy(() -> holds(term + " == 1"))
          .isInstanceOfSatisfying(
              BadInput.class,
              e -> assertThat(e.diagnostics().get(0).message()).contains("nested too deeply"));
    }
  }
}
