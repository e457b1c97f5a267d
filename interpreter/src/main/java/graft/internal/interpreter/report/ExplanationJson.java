package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.interpreter.formats.json.JsonGraphs;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.satisfaction.explain.Explanation;
import graft.internal.semantics.satisfaction.explain.Explanation.Item;
import graft.internal.semantics.satisfaction.explain.Explanation.Members;
import graft.internal.semantics.satisfaction.explain.Explanation.Reason;
import graft.internal.semantics.satisfaction.explain.Explanation.Route;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code witness} field: the reasons of an explanation, or null if there is none. */
final class ExplanationJson {
  private ExplanationJson() {}

  static void write(@Nullable Explanation explanation, JsonGenerator json) throws IOException {
    if (explanation == null) {
      json.writeNullField("witness");
      return;
    }
    json.writeObjectFieldStart("witness");
    json.writeArrayFieldStart("reasons");
    for (Reason reason : explanation.reasons()) {
      write(reason, json);
    }
    json.writeEndArray();
    json.writeBooleanField("truncated", explanation.truncated());
    json.writeEndObject();
  }

  private static void write(Reason reason, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeBooleanField("holds", reason.holds());
    json.writeStringField("text", reason.location().text());
    json.writeStringField("file", reason.location().file());
    json.writeNumberField("line", reason.location().line());
    Json.strings(json, "constraints", reason.constraints());
    items(json, "items", reason.items());
    json.writeArrayFieldStart("sets");
    for (Members set : reason.sets()) {
      json.writeStartObject();
      json.writeStringField("name", set.name());
      Json.strings(json, set.sort() == Sort.NODE ? "nodes" : "edges", set.ids());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("paths");
    for (Route route : reason.paths()) {
      json.writeStartObject();
      Json.strings(json, "nodes", route.nodes());
      json.writeBooleanField("directed", route.directed());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("comparisons");
    for (Explanation.Compared compared : reason.comparisons()) {
      json.writeStartObject();
      json.writeStringField("text", compared.text());
      json.writeBooleanField("holds", compared.holds());
      json.writeStringField("relation", compared.relation().symbol());
      value(json, "left", compared.left());
      value(json, "right", compared.right());
      json.writeEndObject();
    }
    json.writeEndArray();
    items(json, "conflict", reason.conflict());
    json.writeEndObject();
  }

  private static void value(JsonGenerator json, String field, @Nullable Label value)
      throws IOException {
    json.writeFieldName(field);
    if (value == null) {
      json.writeNull();
    } else {
      JsonGraphs.label(value, json);
    }
  }

  private static void items(JsonGenerator json, String field, List<Item> items) throws IOException {
    json.writeArrayFieldStart(field);
    for (Item item : items) {
      json.writeStartObject();
      json.writeStringField("name", item.name());
      if (item instanceof Explanation.Edge edge) {
        json.writeStringField("edge", edge.id());
        json.writeStringField("source", edge.source());
        json.writeStringField("target", edge.target());
      } else {
        json.writeStringField("node", item.id());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
