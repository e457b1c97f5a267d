package graft.internal.interpreter.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import java.io.IOException;
import java.io.OutputStream;

/** Writes graphs as JSON, alone or inside a larger document. */
public final class JsonGraphs {
  private JsonGraphs() {}

  /** Writes the graph as the generator's next value. */
  public static void write(HostGraph graph, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("nodes");
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      json.writeStartObject();
      json.writeStringField("id", graph.nodeId(node));
      paint(graph.nodePaint(node), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      json.writeStartObject();
      json.writeStringField("id", graph.edgeId(edge));
      json.writeStringField("source", graph.nodeId(graph.source(edge)));
      json.writeStringField("target", graph.nodeId(graph.target(edge)));
      paint(graph.edgePaint(edge), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  static void write(HostGraph graph, OutputStream out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(new ItemPerLine());
      write(graph, json);
      json.writeRaw('\n');
    }
  }

  private static void paint(long paint, JsonGenerator json) throws IOException {
    Label label = Paint.label(paint);
    if (!label.isBlank()) {
      json.writeFieldName("label");
      label(label, json);
    }
    if (Paint.mark(paint) != Mark.UNMARKED) {
      json.writeStringField("mark", Paint.mark(paint).word());
    }
    if (Paint.isRoot(paint)) {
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

  /** One node or edge on each line, which suits people, diff and grep. */
  private static final class ItemPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(", ");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      json.writeRaw(listsItems(json) ? "\n  " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(listsItems(json) ? ",\n  " : ", ");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      json.writeRaw(listsItems(json) && values > 0 ? "\n]" : "]");
    }

    private static boolean listsItems(JsonGenerator json) {
      return json.getOutputContext().getNestingDepth() == 2;
    }
  }
}
