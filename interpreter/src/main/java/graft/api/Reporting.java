package graft.api;

import graft.internal.interpreter.report.CheckReport;
import graft.internal.interpreter.report.EvalReport;
import graft.internal.interpreter.report.ExploreReport;
import graft.internal.interpreter.report.JUnitXml;
import graft.internal.interpreter.report.ProveReport;
import graft.internal.interpreter.report.Reports;
import graft.internal.interpreter.report.RunReport;
import graft.internal.interpreter.report.WlpReport;
import graft.internal.interpreter.report.html.Page;
import graft.internal.semantics.explore.StateGraph;
import graft.internal.semantics.graph.HostGraph;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says, for each kind of answer, what writes its forms. */
final class Reporting {
  private Reporting() {}

  static Report of(RunReport report, @Nullable HostGraph input) {
    return new Report(
        report.execution().stopReason(),
        (form, brief, out) -> {
          switch (form) {
            case TEXT -> report.text(out, brief);
            case JSON -> report.json(out);
            case HTML -> out.print(Page.of(report, input));
            default -> {
              return false;
            }
          }
          return true;
        });
  }

  static Report of(ExploreReport report, GraftGraph input, @Nullable StateGraph states) {
    return new Report(
        report.exploration().stopReason(),
        (form, brief, out) -> {
          switch (form) {
            case TEXT -> report.text(out, !brief);
            case JSON -> report.json(out, !brief);
            case HTML -> out.print(Page.of(report, input.host(), states));
            default -> {
              return false;
            }
          }
          return true;
        });
  }

  static Report of(EvalReport report, List<HostGraph> graphOfEachValue) {
    return new Report(
        report.stopReason(),
        (form, brief, out) -> {
          switch (form) {
            case TEXT -> report.text(out);
            case JSON -> report.json(out);
            case HTML -> out.print(Page.of(report, graphOfEachValue));
            default -> {
              return false;
            }
          }
          return true;
        });
  }

  static Report of(CheckReport report, String file) {
    return new Report(
        first(report.triples(), triple -> triple.result().stopReason()),
        (form, brief, out) -> {
          switch (form) {
            case TEXT -> report.text(out);
            case JSON -> report.json(out);
            case JUNIT_XML -> JUnitXml.write(report, file, out);
            case HTML -> out.print(Page.of(report));
            default -> {
              return false;
            }
          }
          return true;
        });
  }

  static Report of(ProveReport report) {
    return new Report(
        first(report.triples(), triple -> triple.result().stopReason()),
        (form, brief, out) -> {
          switch (form) {
            case TEXT -> report.text(out);
            case JSON -> report.json(out);
            case LATEX -> report.latex(out);
            case HTML -> out.print(Page.of(report));
            default -> {
              return false;
            }
          }
          return true;
        });
  }

  static Report condition(String text) {
    return small(null, text, out -> WlpReport.json(text, out));
  }

  static Report stopped(String reason) {
    return small(reason, Reports.incomplete(reason), out -> Reports.stopped(reason, out));
  }

  private static Report small(
      @Nullable String stopReason, String text, Consumer<PrintStream> json) {
    return new Report(
        stopReason,
        (form, brief, out) -> {
          switch (form) {
            case TEXT -> out.println(text);
            case JSON -> json.accept(out);
            default -> {
              return false;
            }
          }
          return true;
        });
  }

  private static <T> @Nullable String first(List<T> triples, Function<T, @Nullable String> reason) {
    for (T triple : triples) {
      String found = reason.apply(triple);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
