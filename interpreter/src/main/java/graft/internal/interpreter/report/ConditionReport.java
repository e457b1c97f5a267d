package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.limit.LimitReached;
import java.io.IOException;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** The answer of {@code wlp} or {@code translate}. */
public record ConditionReport(String condition) implements Answer {
  private static final long MOST_PRINTED = 2_000_000;

  /** Shared subterms are printed in full, so a condition that fits in memory may be too long. */
  public static String render(Condition condition, Pattern context, boolean latex) {
    if (Printer.size(condition) > MOST_PRINTED) {
      throw new LimitReached("written out, the condition has more than " + MOST_PRINTED + " parts");
    }
    return latex ? Printer.latex(condition, context) : Printer.condition(condition, context);
  }

  @Override
  public @Nullable String stopReason() {
    return null;
  }

  @Override
  public void text(PrintStream out, boolean brief) {
    out.println(condition);
  }

  @Override
  public void json(JsonGenerator json, boolean brief) throws IOException {
    json.writeStringField("condition", condition);
  }
}
