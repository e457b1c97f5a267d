package graft.internal.interpreter.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import java.io.IOException;

/** Writes graphs as JSON inside a larger document. */
public final class JsonGraphs {
  private JsonGraphs() {}

  /** Writes the graph as the generator's next value. */
  public static void write(HostGraph graph, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeBooleanField("directed", true);
    json.writeBooleanField("multigraph", true);
    json.writeArrayFieldStart("nodes");
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      json.writeStartObject();
      json.writeStringField("id", graph.nodeId(node));
      labelFields(graph.nodeLabel(node), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      json.writeStartObject();
      json.writeStringField("id", graph.edgeId(edge));
      json.writeStringField("source", graph.nodeId(graph.source(edge)));
      json.writeStringField("target", graph.nodeId(graph.target(edge)));
      labelFields(graph.edgeLabel(edge), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void labelFields(long packed, JsonGenerator json) throws IOException {
    Label label = PackedLabel.label(packed);
    if (!label.isBlank()) {
      json.writeFieldName("label");
      label(label, json);
    }
    if (PackedLabel.mark(packed) != Mark.UNMARKED) {
      json.writeStringField("mark", PackedLabel.mark(packed).word());
    }
    if (PackedLabel.isRoot(packed)) {
      json.writeBooleanField("root", true);
    }
  }

  /** One atom as itself, and any other label as an array. */
  public static void label(Label label, JsonGenerator json) throws IOException {
    if (label.atoms().size() == 1) {
      atom(label.atoms().get(0), json);
      return;
    }
    json.writeStartArray();
    for (Atom atom : label.atoms()) {
      atom(atom, json);
    }
    json.writeEndArray();
  }

  private static void atom(Atom atom, JsonGenerator json) throws IOException {
    if (atom instanceof Atom.Int integer) {
      json.writeNumber(integer.value());
    } else {
      json.writeString(((Atom.Text) atom).value());
    }
  }
}
