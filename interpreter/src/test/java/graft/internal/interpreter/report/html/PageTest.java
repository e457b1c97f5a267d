package graft.internal.interpreter.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PageTest {
  private static final String CUT = "rule cut { (a)->(b) => (a), (b) }\n";

  private static int count(String page, String part) {
    return page.split(java.util.regex.Pattern.quote(part), -1).length - 1;
  }

  @Test
  void usersTextStaysTextAndOutOfTheScript() {
    Set<String> scripts = new HashSet<>();
    for (String page : Pages.hostile()) {
      assertThat(page)
          .contains("&lt;/script&gt;&lt;img")
          .doesNotContain("<img", "<link", "@import", "url(http", "href='http");
      assertThat(count(page, "</script>")).isOne();
      scripts.add(page.substring(page.indexOf("<script>")));
    }
    assertThat(scripts).singleElement().asString().doesNotContain("onerror");
  }

  @Test
  void theVerdictComesBeforeTheTrace() {
    String page = new Pages(Pages.HOSTILE_FILE).run(false);
    assertThat(page)
        .containsSubsequence(
            "verdict bad",
            "ensures of main is violated",
            "Input",
            "Step 1",
            "Step 3: close",
            "The offending graph",
            "because this is");
    assertThat(count(page, "class='frame'")).isEqualTo(5);
  }

  @Test
  void aRunShowsInputAndResult() {
    Pages pages = new Pages(CUT + "program main { cut! } graph input { (a)->(b)->(c) }");
    assertThat(pages.run(false))
        .containsSubsequence(
            "verdict good",
            "main: 2 steps; no contracts",
            "Input",
            "3 nodes, 2 edges",
            "Result",
            "3 nodes, 0 edges");
    assertThat(Page.of(pages.runReport(true), null))
        .containsSubsequence("Input", "Result", "Step 2: cut");
  }

  @Test
  void aLargeRunShowsWhereItChangedTheGraph() {
    String chain =
        IntStream.range(0, 500)
            .mapToObj(i -> "(n" + i + (i == 400 ? ":1)" : ")"))
            .collect(Collectors.joining("->"));
    assertThat(
            new Pages("rule r { (a:1) => (a:2) } program main { r } graph input { " + chain + " }")
                .run(false))
        .containsSubsequence(
            "Input", "n400: 1", "24 of 500 nodes", "Result", "n400: 2", "24 of 500 nodes");
  }

  @Test
  void aLongTraceIsCutAndALimitIsNoVerdict() {
    String page =
        new Pages("rule grow { => (a) } program main { grow! } graph input { }").run(true);
    assertThat(page)
        .contains(
            "verdict open",
            "incomplete, stopped",
            "Steps 11 to 960 are left out",
            "Step 961",
            "24 of 1000 nodes");
    assertThat(count(page, "class='frame'")).isEqualTo(52);
    assertThat(page.length()).isLessThan(1_000_000);
  }

  @Test
  void anExplorationShowsResultsAndStates() {
    String page =
        new Pages(CUT + "program main { cut! } graph input { (a)->(b)->(c) }").explore(100);
    assertThat(page)
        .containsSubsequence(
            "main: 1 result up to isomorphism; 3 states",
            "Result 1",
            "State graph",
            "start",
            "cut → s1",
            "result 1")
        .doesNotContain("Only a part", "on a cycle");
    assertThat(
            new Pages("rule keep { (a) => (a) } program main { keep! } graph input { (a) }")
                .explore(100))
        .contains("bottom: yes", "on a cycle");
  }

  @Test
  void manyResultsAndStatesAreCut() {
    String page =
        new Pages("rule grow { => (a) } program main { (grow; (skip or break))! } graph input { }")
            .explore(400);
    assertThat(page)
        .contains("verdict open", "results so far", "The first 60 of", "the 100 states nearest")
        .doesNotContain("Result 61");
  }

  @Test
  void falseValuesComeFirstAndAreNeverCutForTrueOnes() {
    String[] conditions = new String[250];
    Arrays.fill(conditions, "true");
    conditions[249] = "not exists (v)";
    assertThat(new Pages("graph input { (a) }").eval(conditions))
        .containsSubsequence(
            "1 false, 0 unknown, 249 true",
            "verdict bad",
            "verdict good",
            "The first 200 of 250",
            "id='v249'",
            "at v = a");
  }

  @Test
  void aCheckClaimsOnlyWhatItTried() {
    String rest = " { cut! } graph input { (a)->(b) }";
    assertThat(new Pages(CUT + "program main ensures not exists (v)->(w)" + rest).check())
        .contains("verdict good", "main: holds on the 1 graph tried", "inputs: 1 given graph");
    assertThat(new Pages(CUT + "program main requires false ensures false" + rest).check())
        .contains("verdict open", "main: vacuous");
  }

  @Test
  void aProofShowsItsTreeAndWhatRefutesIt() {
    assertThat(
            new Pages(CUT + "program main ensures not exists (v)->(w) { cut! invariant(true) }")
                .prove())
        .containsSubsequence(
            "main: proved for all graphs",
            "Proof",
            "ruleapp",
            "Side conditions",
            "tag good",
            "proved by")
        .doesNotContain("tag bad");
    assertThat(
            new Pages(
                    CUT
                        + "program main requires exists (v) ensures exists (v) { cut! invariant(true) }")
                .prove())
        .containsSubsequence(
            "an invariant is too weak",
            "Counterexample to a side condition",
            "Attempted proof",
            "tag bad",
            "refuted by");
  }
}
