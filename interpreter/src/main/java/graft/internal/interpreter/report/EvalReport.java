package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.satisfaction.explain.Explanation;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code eval}. */
public record EvalReport(List<Value> values, @Nullable String stopReason) implements Answer {
  /**
   * One constraint on one graph.
   *
   * @param index which graph of its file, counting from 1, or 0 if it is the only one read
   * @param explanation absent if a limit was reached first
   */
  public record Value(
      String constraint, String graph, int index, @Nullable Explanation explanation) {
    public boolean isFalse() {
      return explanation != null && !explanation.holds();
    }

    /** The verdict as a line for people. */
    public String headline() {
      String place = Diagnostic.printable(graph) + (index == 0 ? "" : ", graph " + index);
      String truth = explanation == null ? "unknown" : String.valueOf(explanation.holds());
      return Phrases.quote(constraint) + " on " + place + ": " + truth;
    }
  }

  @Override
  public void text(PrintStream out, boolean brief) {
    for (Value value : values) {
      Explanation explanation = value.explanation();
      out.println(value.headline());
      if (explanation != null && (!explanation.holds() || hasWitness(explanation))) {
        ExplanationText.write(explanation, out, "  ");
      }
    }
    if (stopReason != null) {
      out.println(Phrases.incomplete(stopReason));
    }
  }

  private static boolean hasWitness(Explanation explanation) {
    return explanation.reasons().stream()
        .anyMatch(
            reason ->
                !reason.items().isEmpty()
                    || !reason.sets().isEmpty()
                    || !reason.conflict().isEmpty());
  }

  @Override
  public void json(JsonGenerator json, boolean brief) throws IOException {
    json.writeArrayFieldStart("values");
    for (Value value : values) {
      Explanation explanation = value.explanation();
      json.writeStartObject();
      json.writeStringField("constraint", value.constraint());
      json.writeStringField("graph", value.graph());
      if (value.index() > 0) {
        json.writeNumberField("index", value.index());
      }
      if (explanation == null) {
        json.writeNullField("holds");
      } else {
        json.writeBooleanField("holds", explanation.holds());
      }
      ExplanationJson.write(explanation, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeBooleanField("complete", stopReason == null);
    json.writeStringField("stopReason", stopReason);
  }
}
