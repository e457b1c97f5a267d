package graft.internal.interpreter.report;

import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.limit.LimitReached;
import java.io.PrintStream;

/**
 * The answer of {@code wlp} or {@code translate}: a condition, over the items of a rule's side or
 * over nothing.
 */
public record WlpReport(Condition condition, Pattern context) {
  private static final long MOST_PRINTED = 2_000_000;

  /** Shared subterms are printed in full, so a condition that fits in memory may be too long. */
  public String render(boolean latex) {
    if (Printer.size(condition) > MOST_PRINTED) {
      throw new LimitReached("written out, the condition has more than " + MOST_PRINTED + " parts");
    }
    return latex ? Printer.latex(condition, context) : Printer.condition(condition, context);
  }

  public static void json(String rendered, PrintStream out) {
    Json.document(out, json -> json.writeStringField("condition", rendered));
  }
}
