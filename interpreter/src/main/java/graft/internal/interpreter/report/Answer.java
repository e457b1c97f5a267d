package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** What a command has found, in the two forms that all answers have. */
public interface Answer {
  /** The first limit that kept it from being complete, or null. */
  @Nullable String stopReason();

  /**
   * For people. A brief answer leaves out result graphs, and the summary of a run that succeeds.
   */
  void text(PrintStream out, boolean brief);

  /** The fields of its JSON object. */
  void json(JsonGenerator json, boolean brief) throws IOException;
}
