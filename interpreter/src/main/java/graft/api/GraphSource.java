package graft.api;

import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.GraphOrigin;
import graft.internal.interpreter.formats.Labelling;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Scale;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.report.Phrases;
import graft.internal.semantics.graph.HostGraph;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A graph file, and how to read it. Immutable, though a stream can be read only once. */
public final class GraphSource {
  private final String name;
  private final @Nullable InputStream stream;
  private final ReadOptions how;
  private final int index;

  private GraphSource(String name, @Nullable InputStream stream, ReadOptions how, int index) {
    this.name = name;
    this.stream = stream;
    this.how = how;
    this.index = index;
  }

  /** A file of the default file system. For any other, open a stream. */
  public static GraphSource of(Path file) {
    if (file.getFileSystem() != FileSystems.getDefault()) {
      throw new BadInputException(
          file.toString(), "not in the default file system; read it as a stream");
    }
    return of(file.toString());
  }

  /** The file of this name, which reports repeat exactly. */
  public static GraphSource of(String file) {
    return new GraphSource(file.equals("-") ? "./-" : file, null, ReadOptions.DEFAULT, 0);
  }

  /** A stream, which is read to its end and left open. Reports call it {@code -}. */
  public static GraphSource of(InputStream stream) {
    return new GraphSource("-", Objects.requireNonNull(stream), ReadOptions.DEFAULT, 0);
  }

  /** The format. By default the extension tells it, or else the content. */
  public GraphSource withFormat(GraphFormat chosen) {
    return with(how.withFormat(chosen.format));
  }

  /** The attribute that holds labels. Default: {@code label}. */
  public GraphSource withLabel(String attribute) {
    return with(how.withLabel(attribute));
  }

  /** The attributes that make a node's label, a list if several. It outranks {@link #withLabel}. */
  public GraphSource withNodeLabel(List<String> attributes) {
    Labelling now = how.labelling();
    return with(attributes, now.ofEdges(), now.scale());
  }

  /**
   * The attributes that make an edge's label, a list if several. It outranks {@link #withLabel}.
   */
  public GraphSource withEdgeLabel(List<String> attributes) {
    Labelling now = how.labelling();
    return with(now.ofNodes(), attributes, now.scale());
  }

  /** Multiplies each number in a label by this factor. Each product must be whole. */
  public GraphSource withScale(long factor) {
    ApiErrors.atLeast("--scale", factor, 1);
    Labelling now = how.labelling();
    return with(now.ofNodes(), now.ofEdges(), new Scale(factor));
  }

  /** The CSV file of this name lists the nodes of this edge list, with their attributes. */
  public GraphSource withNodeTable(String file) {
    return with(how.withNodeTable(file));
  }

  /** Whether an undirected edge becomes two edges. By default it is one, as it is written. */
  public GraphSource withBothDirections(boolean both) {
    return with(how.withBothDirections(both));
  }

  /** Takes only this graph of a file that has several, counting from 1. */
  public GraphSource withIndex(int chosen) {
    ApiErrors.atLeast("--index", chosen, 1);
    return new GraphSource(name, stream, how, chosen);
  }

  private GraphSource with(List<String> ofNodes, List<String> ofEdges, @Nullable Scale scale) {
    return with(
        how.withLabelling(ApiErrors.translating(() -> new Labelling(ofNodes, ofEdges, scale))));
  }

  private GraphSource with(ReadOptions changed) {
    return new GraphSource(name, stream, changed, index);
  }

  /** The only graph, or the one that {@link #withIndex} has chosen. */
  public GraftGraph read(Options options) {
    return Job.perform(options, this::one);
  }

  /** All graphs in their order, or the one that {@link #withIndex} has chosen. At least one. */
  public List<GraftGraph> readAll(Options options) {
    return Job.perform(options, this::all);
  }

  GraftGraph one(Job job) {
    List<GraftGraph> graphs = all(job);
    if (graphs.size() > 1) {
      throw new BadInputException(
          name, "the file has " + graphs.size() + " graphs; choose one with --index K");
    }
    return graphs.get(0);
  }

  private List<GraftGraph> all(Job job) {
    GraphFile file =
        GraphFiles.read(
            name,
            stream == null ? InputStream.nullInputStream() : stream,
            how.withEncoding(job.options.values.encoding),
            job.options::warn);
    int count = file.graphs().size();
    if (index > count || count == 0) {
      throw new BadInputException(
          name,
          "the file has "
              + Phrases.count(count, "graph")
              + (index == 0 ? "" : ", but --index is " + index));
    }
    if (index > 0 || count == 1) {
      int chosen = Math.max(0, index - 1);
      HostGraph graph = file.graphs().get(chosen);
      job.log(
          "read " + name + ": " + graph.nodeCount() + " nodes, " + graph.edgeCount() + " edges");
      return List.of(
          new GraftGraph(graph, new GraphOrigin(file.format(), file.metadata().get(chosen)), name));
    }
    job.log("read " + name + ": " + count + " graphs");
    List<GraftGraph> graphs = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      graphs.add(GraftGraph.among(file, i, name));
    }
    return Collections.unmodifiableList(graphs);
  }
}
