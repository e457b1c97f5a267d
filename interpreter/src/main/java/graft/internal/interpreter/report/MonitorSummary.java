package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Triples;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** How closely a job was watched, and which cross-checks were skipped. */
public record MonitorSummary(Monitor.Mode mode, long wlpChecks, List<String> notes) {
  public static MonitorSummary of(Monitor.Mode mode, Monitor monitor) {
    return new MonitorSummary(mode, monitor.wlpChecks(), monitor.notes());
  }

  /** Ends the summary of a job that met no violation. */
  public String summary(Program program, boolean complete) {
    if (mode == Monitor.Mode.OFF) {
      return "contracts not checked";
    }
    String contracts =
        !Triples.reachesContract(program)
            ? "no contracts"
            : complete ? "contracts held" : "contracts held so far";
    return contracts + agreed();
  }

  /** Continues a verdict with the number of cross-checks, in the modes that make them. */
  String agreed() {
    return mode == Monitor.Mode.ON
        ? ""
        : "; " + Phrases.count(wlpChecks, "wlp cross-check") + " agreed";
  }

  void writeNotes(PrintStream out, String indent) {
    for (String note : notes) {
      out.println(indent + "note: " + Diagnostic.printable(note));
    }
  }

  void write(JsonGenerator json) throws IOException {
    json.writeNumberField("wlpChecks", wlpChecks);
    Json.strings(json, "notes", notes);
  }
}
