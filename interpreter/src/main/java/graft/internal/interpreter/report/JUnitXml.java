package graft.internal.interpreter.report;

import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.check.Verdict;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.run.ContractViolation;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * The answer of {@code check} as JUnit XML: a suite for the file, and a test case for each triple.
 * A violated triple is a failure, and one without a verdict is an error, since CI servers count a
 * skipped test as green. Each case carries the text that {@code check} prints for it.
 */
public final class JUnitXml {
  private JUnitXml() {}

  /** Writes UTF-8 and flushes, but does not close. */
  public static void write(CheckReport report, String file, OutputStream out) throws IOException {
    int failures = 0;
    int errors = 0;
    for (CheckReport.Triple triple : report.triples()) {
      Verdict verdict = triple.result().verdict();
      failures += verdict == Verdict.VIOLATED ? 1 : 0;
      errors += verdict == Verdict.UNKNOWN || verdict == Verdict.VACUOUS ? 1 : 0;
    }
    String counts =
        attribute("tests", String.valueOf(report.triples().size()))
            + attribute("failures", String.valueOf(failures))
            + attribute("errors", String.valueOf(errors));
    Writer xml = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts + ">\n");
    xml.write("  <testsuite" + attribute("name", file) + counts + " skipped=\"0\">\n");
    for (CheckReport.Triple triple : report.triples()) {
      TripleResult result = triple.result();
      String place = attribute("classname", file) + attribute("file", file);
      xml.write("    <testcase" + attribute("name", result.program().name()) + place + ">\n");
      String text = escape(text(report, triple), false);
      if (result.verdict() == Verdict.HOLDS) {
        xml.write("      <system-out>" + text + "</system-out>\n");
      } else {
        String element = result.verdict() == Verdict.VIOLATED ? "failure" : "error";
        String type = attribute("type", Json.word(result.verdict()));
        xml.write("      <" + element + type + attribute("message", message(result)) + ">");
        xml.write(text + "</" + element + ">\n");
      }
      xml.write("    </testcase>\n");
    }
    xml.write("  </testsuite>\n</testsuites>\n");
    xml.flush();
  }

  private static String message(TripleResult result) {
    ContractViolation violation = result.violation();
    if (violation != null) {
      Contract contract = violation.contract();
      return Phrases.place(contract.location())
          + ": "
          + contract.kind().keyword()
          + " is violated: "
          + Phrases.quote(contract.location().text());
    }
    String otherwise =
        result.verdict() == Verdict.VACUOUS ? "no input meets requires" : "a limit was reached";
    return "no verdict: " + Objects.requireNonNullElse(result.stopReason(), otherwise);
  }

  private static String text(CheckReport report, CheckReport.Triple triple) {
    CheckReport single = new CheckReport(report.scope(), report.mode(), List.of(triple));
    return Phrases.captured(out -> single.text(out, false)).replace(System.lineSeparator(), "\n");
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + escape(value, true) + "\"";
  }

  /** A character that XML 1.0 cannot hold, even as a reference, becomes U+FFFD. */
  private static String escape(String text, boolean inAttribute) {
    StringBuilder escaped = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      switch (point) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\n' -> escaped.append(inAttribute ? "&#10;" : "\n");
        case '\t', '\r' -> escaped.append("&#").append(point).append(';');
        default -> {
          boolean illegal =
              point < ' '
                  || point == 0xFFFE
                  || point == 0xFFFF
                  || Character.getType(point) == Character.SURROGATE;
          escaped.appendCodePoint(illegal ? 0xFFFD : point);
        }
      }
    }
    return escaped.toString();
  }
}
