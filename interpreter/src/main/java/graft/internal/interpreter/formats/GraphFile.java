package graft.internal.interpreter.formats;

import graft.internal.semantics.graph.HostGraph;
import java.util.List;

/**
 * The graphs of one file, in its order, and the metadata of each; there is at least one. The list
 * may build a graph anew on each {@code get}, so that a long file takes little memory.
 */
public record GraphFile(
    String name, Format format, List<HostGraph> graphs, List<FileMetadata> metadata) {}
