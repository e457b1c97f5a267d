package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import graft.internal.interpreter.formats.json.JsonGraphs;
import graft.internal.semantics.graph.HostGraph;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Streams an answer as one JSON object, on one line. */
public final class Json {
  private Json() {}

  public static void write(Answer answer, boolean brief, PrintStream out) {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            // A proof is as deep as its program's calls.
            .streamWriteConstraints(
                StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.writeStartObject();
      answer.json(json, brief);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  static void graph(JsonGenerator json, String field, @Nullable HostGraph graph)
      throws IOException {
    json.writeFieldName(field);
    if (graph == null) {
      json.writeNull();
    } else {
      JsonGraphs.write(graph, json);
    }
  }

  static void strings(JsonGenerator json, String field, List<String> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
