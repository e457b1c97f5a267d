package graft.internal.interpreter.formats;

import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.print.LabelNotation;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.testkit.Definitions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads and writes graphs in memory, and keeps the warnings. */
public final class Samples {
  public final List<String> warnings = new ArrayList<>();

  public GraphFile file(byte[] bytes, ReadOptions options) {
    return GraphFiles.read("-", new ByteArrayInputStream(bytes), options, this::warn);
  }

  public HostGraph graph(String text) {
    return file(text.getBytes(StandardCharsets.UTF_8), ReadOptions.DEFAULT).graphs().get(0);
  }

  public String read(Format format, String text) {
    return read(new ReadOptions(format, null, false), text);
  }

  /** Each graph as its nodes and then its edges, in order. */
  public String read(ReadOptions options, String text) {
    return file(text.getBytes(StandardCharsets.UTF_8), options).graphs().stream()
        .map(Samples::listing)
        .collect(Collectors.joining(" | "));
  }

  public String write(HostGraph graph, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(graph, format, out, this::warn);
    return out.toString(StandardCharsets.UTF_8);
  }

  public static String listing(HostGraph graph) {
    List<String> items = new ArrayList<>();
    for (int node : Definitions.items(graph, Sort.NODE)) {
      items.add(graph.nodeId(node) + LabelNotation.suffix(graph.nodeLabel(node)));
    }
    for (int edge : Definitions.items(graph, Sort.EDGE)) {
      String ends = graph.nodeId(graph.source(edge)) + ">" + graph.nodeId(graph.target(edge));
      items.add(ends + LabelNotation.suffix(graph.edgeLabel(edge)));
    }
    return String.join(" ", items);
  }

  private void warn(Diagnostic warning) {
    warnings.add(warning.render());
  }
}
