package graft.internal.interpreter.formats.graph6;

import graft.internal.interpreter.formats.ByteSink;
import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.LossWarning;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Bytes;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes one {@link Graph6Line}, which holds bare structure, and warns of all the rest. */
public final class Graph6Writer {
  private final HostGraph graph;
  private final BitSet undirected;
  private final Format format;
  private final ByteSink out;
  private final int[] numbers;
  private final LossWarning lost = new LossWarning();
  private int pending;
  private int pendingBits;

  /** The node that a reader of sparse6 has reached. */
  private int current;

  public Graph6Writer(HostGraph graph, FileMetadata metadata, Format format, OutputStream stream) {
    this.graph = graph;
    undirected = metadata.undirectedEdges(graph);
    this.format = format;
    out = new ByteSink(stream);
    numbers = new int[graph.nodeLimit()];
  }

  public void write(Consumer<Diagnostic> warnings) throws IOException {
    String name = format.name().toLowerCase(Locale.ROOT);
    int count = graph.nodeCount();
    if (format != Format.SPARSE6 && Graph6Line.matrixLength(format, count) > Bytes.MOST) {
      String cause = "the matrix of " + count + " nodes is too large for " + name;
      throw new BadInput("", cause + ": the limit is 2 GiB; use --to s6");
    }
    number();
    out.text(format == Format.SPARSE6 ? ":" : format == Format.DIGRAPH6 ? "&" : "");
    int sizeDigits = count < 63 ? 1 : count < 63 << 12 ? 3 : 6;
    out.text("~".repeat(sizeDigits / 3));
    bits(count, 6 * sizeDigits);
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      if (format == Format.SPARSE6) {
        list(numbers[node], neighbours(node));
      } else {
        row(format == Format.DIGRAPH6 ? count : numbers[node], neighbours(node));
      }
    }
    pad(count);
    out.text("\n").flush();
    lost.warn(name, "; other formats can", warnings);
  }

  private void number() {
    int count = 0;
    long labelBits = 0;
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      String id = graph.ids(Sort.NODE).given(node);
      lost.note(id != null && !id.equals(Integer.toString(count)), "node ids (they count from 0)");
      numbers[node] = count++;
      labelBits |= graph.nodeLabel(node);
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      labelBits |= graph.edgeLabel(edge);
      lost.note(graph.ids(Sort.EDGE).given(edge) != null, "edge ids");
      boolean downwards = graph.source(edge) > graph.target(edge) && !undirected.get(edge);
      lost.note(format != Format.DIGRAPH6 && downwards, "directions");
    }
    lost.noteLabels(labelBits);
  }

  /** In order: the targets of the node's edges or, without directions, its lower neighbours. */
  private int[] neighbours(int node) {
    boolean directed = format == Format.DIGRAPH6;
    int[] found = new int[graph.outDegree(node) + graph.inDegree(node)];
    int size = 0;
    for (int edge = graph.firstOut(node); edge >= 0; edge = graph.nextOut(edge)) {
      if (directed || graph.target(edge) <= node) {
        found[size++] = numbers[graph.target(edge)];
      }
    }
    for (int edge = graph.firstIn(node); !directed && edge >= 0; edge = graph.nextIn(edge)) {
      if (graph.source(edge) < node) {
        found[size++] = numbers[graph.source(edge)];
      }
    }
    Arrays.sort(found, 0, size);
    return Arrays.copyOf(found, size);
  }

  private void row(int length, int[] neighbours) throws IOException {
    int written = 0;
    for (int other : neighbours) {
      lost.note(other == length, "loops");
      lost.note(other < written, "more than one edge between two nodes");
      if (other >= written && other < length) {
        zeros(other - written);
        bits(1, 1);
        written = other + 1;
      }
    }
    zeros(length - written);
  }

  private void list(int node, int[] neighbours) throws IOException {
    int width = Graph6Line.width(graph.nodeCount());
    for (int other : neighbours) {
      bits(node > current ? 1 : 0, 1);
      if (node > current + 1) {
        bits(node, width);
        bits(0, 1);
      }
      current = node;
      bits(other, width);
    }
  }

  private void pad(int count) throws IOException {
    int missing = (6 - pendingBits) % 6;
    int width = Graph6Line.width(count);
    if (format != Format.SPARSE6) {
      zeros(missing);
    } else if (count == 1 << width && current == count - 2 && missing > width) {
      // Ones alone would be read as a loop at the last node.
      bits((1 << (missing - 1)) - 1, missing);
    } else {
      bits(-1, missing);
    }
  }

  private void zeros(int count) throws IOException {
    int left = count;
    for (; pendingBits + left >= 6; pendingBits = 0, pending = 0) {
      out.packed((pending << (6 - pendingBits)) + (long) Graph6Line.BIAS);
      left -= 6 - pendingBits;
    }
    pending <<= left;
    pendingBits += left;
  }

  private void bits(long value, int count) throws IOException {
    for (int i = count - 1; i >= 0; i--) {
      pending = 2 * pending + (int) ((value >> i) & 1);
      pendingBits++;
      zeros(0);
    }
  }
}
