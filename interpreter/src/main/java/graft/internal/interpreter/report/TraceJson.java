package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The {@code trace} field: {@code {rule, match, graph}} for each step. A graph for every step takes
 * quadratic space, so past {@link #MOST_ITEMS} in all, {@code graph} is null except in the last.
 */
public final class TraceJson implements Trace.Viewer {
  private static final long MOST_ITEMS = 1_000_000;

  private final JsonGenerator json;
  private int stepsLeft;
  private long items;

  private TraceJson(JsonGenerator json, int steps) {
    this.json = json;
    this.stepsLeft = steps;
  }

  static void write(Trace trace, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("trace");
    trace.replay(new TraceJson(json, trace.steps().size()));
    json.writeEndArray();
  }

  @Override
  public void before(Step step, HostGraph graph) {
    try {
      json.writeStartObject();
      json.writeStringField("rule", step.rule().name());
      json.writeObjectFieldStart("match");
      for (Map.Entry<String, String> item : match(step, graph).entrySet()) {
        json.writeStringField(item.getKey(), item.getValue());
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void after(Step step, int[] comatch, HostGraph graph) {
    stepsLeft--;
    items += (long) graph.nodeCount() + graph.edgeCount();
    try {
      Json.graph(json, "graph", items <= MOST_ITEMS || stepsLeft == 0 ? graph : null);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The ids of a step's match, by the names in its rule. Any graph of the trace knows them. */
  public static Map<String, String> match(Step step, HostGraph graph) {
    Map<String, String> ids = new LinkedHashMap<>();
    Pattern left = step.rule().left();
    for (int slot : left.slots()) {
      String name = left.item(slot).name();
      String unnamed = (Slot.isNode(slot) ? "#node" : "#edge") + (Slot.index(slot) + 1);
      ids.put(name.isEmpty() ? unnamed : name, graph.ids(Slot.sort(slot)).id(step.match()[slot]));
    }
    return ids;
  }
}
