package graft.internal.interpreter.report;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.check.TripleChecker;
import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Declarations;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class JUnitXmlTest {
  private static final String PROGRAMS =
      """
      rule add { => (v:"]]></failure>&\\uFFFF") }
      program good ensures true { skip }
      program `a"<b>&` ensures not exists (v) { add }
      program idle requires false ensures true { skip }
      program endless ensures true { add! }
      """;

  private Document xml;

  private void check(String file) throws Exception {
    Declarations declarations = Loader.load(Source.of("t.graft", PROGRAMS), warning -> {});
    List<CheckReport.Triple> triples = new ArrayList<>();
    for (String name : List.of("good", "a\"<b>&", "idle", "endless")) {
      TripleResult result =
          new TripleChecker(
                  declarations.programs().get(name).value(),
                  MatcherKind.PLAN,
                  1,
                  new Budget(50, 50),
                  Monitor.Mode.ON)
              .check(Inputs.given(List.of(new HostGraph())));
      triples.add(
          new CheckReport.Triple(
              result,
              result.violation() == null
                  ? null
                  : ExplainedViolation.of(
                      result.violation(), MatcherKind.PLAN, Budget.unlimited())));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JUnitXml.write(new CheckReport("1 given graph", Monitor.Mode.ON, triples), file, out);
    xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(out.toByteArray()));
  }

  private String at(String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, xml);
  }

  @Test
  void onlyATripleThatHoldsPasses() throws Exception {
    check("t.graft");
    assertThat(at("concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@errors)"))
        .isEqualTo("412");
    assertThat(at("//testcase[not(failure or error)]/@name")).isEqualTo("good");
    assertThat(at("//failure/@message"))
        .isEqualTo("t.graft:3: ensures is violated: not exists (v)");
    assertThat(at("//failure")).contains("input: ", "step 1: add");
    assertThat(at("//testcase[@name='idle']/error/@type")).isEqualTo("vacuous");
    assertThat(at("//testcase[@name='endless']/error/@type")).isEqualTo("unknown");
  }

  @Test
  void usersTextStaysText() throws Exception {
    check("é\"<&\n\t\0\uD800😀");
    assertThat(at("//testsuite/@name")).isEqualTo("é\"<&\n\t\uFFFD\uFFFD😀");
    assertThat(at("//testcase[failure]/@name")).isEqualTo("a\"<b>&");
    assertThat(at("//failure")).contains("]]></failure>&\uFFFD");
  }
}
