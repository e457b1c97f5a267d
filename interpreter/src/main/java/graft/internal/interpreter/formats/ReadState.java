package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Bytes;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the readers share while they read one file: its options, warnings and metadata. */
public final class ReadState {
  /** The most nodes or edges that a file may ask for without listing them one by one. */
  static final int MOST_IMPLIED_ITEMS = 50_000_000;

  /** The deepest nesting of subgraphs, arrays or objects. */
  public static final int MOST_DEPTH = 200;

  /** An edge takes 32 bytes, and three times that while its arrays grow. */
  private static final int HEAP_PER_ITEM = 160;

  public final ReadOptions options;

  /** The edges that statements have implied so far, in all the file's graphs. */
  public long impliedEdges;

  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();
  private final IdentityHashMap<HostGraph, FileMetadata> metadata = new IdentityHashMap<>();
  private final Set<String> seenOnNodes = new HashSet<>();
  private final Set<String> seenOnEdges = new HashSet<>();
  private boolean labelSeen;
  private boolean hasScaled;

  public ReadState(ReadOptions options) {
    this.options = options;
  }

  /** Refuses, before they are built, more items than the limit or the heap allows. */
  public static void checkImplied(Source source, int offset, long count, String what) {
    long room = Runtime.getRuntime().maxMemory() / HEAP_PER_ITEM;
    if (count > Math.min(room, MOST_IMPLIED_ITEMS)) {
      String limit =
          count > MOST_IMPLIED_ITEMS
              ? Integer.toString(MOST_IMPLIED_ITEMS)
              : room + " in this heap" + Bytes.MORE_HEAP;
      throw source.refusal(offset, "too many " + what + ": the limit is " + limit);
    }
  }

  /** Each message is given once, at its first place. */
  public void warn(Source source, int offset, String message) {
    if (!warnings.containsKey(message)) {
      warnings.put(message, source.warning(offset, message));
    }
  }

  boolean hasWarned(String message) {
    return warnings.containsKey(message);
  }

  /** Notes the metadata of a graph that is complete. */
  public void keep(HostGraph graph, FileMetadata itsMetadata) {
    itsMetadata.attach(graph);
    metadata.put(graph, itsMetadata);
  }

  public List<FileMetadata> metadata(List<HostGraph> graphs) {
    if (metadata.isEmpty()) {
      return Collections.nCopies(graphs.size(), FileMetadata.NONE);
    }
    List<FileMetadata> all = new ArrayList<>();
    for (HostGraph graph : graphs) {
      all.add(metadata.getOrDefault(graph, FileMetadata.NONE));
    }
    return all;
  }

  /** Notes that such an item has one of the attributes of {@link ReadOptions#labels}. */
  public void sawLabel(Sort sort, String attribute) {
    seen(sort).add(attribute);
    labelSeen |= options.labelling().of(sort).isEmpty();
  }

  /** A number of a label under {@code --scale}; null without that flag, and for other text. */
  public @Nullable Long scaled(String text, Function<String, BadInput> error) {
    Scale scale = options.labelling().scale();
    Long product = scale == null ? null : scale.times(text, error);
    hasScaled |= product != null;
    return product;
  }

  /** Takes over the findings of a reading that was only a trial at first. */
  public void adopt(ReadState trial) {
    warnings.putAll(trial.warnings);
    metadata.putAll(trial.metadata);
    seenOnNodes.addAll(trial.seenOnNodes);
    seenOnEdges.addAll(trial.seenOnEdges);
    labelSeen |= trial.labelSeen;
    hasScaled |= trial.hasScaled;
  }

  public void report(String file, Consumer<Diagnostic> sink) {
    for (Diagnostic warning : warnings.values()) {
      sink.accept(warning);
    }
    for (String message : idleFlags()) {
      sink.accept(Diagnostic.warning(file, message));
    }
  }

  private List<String> idleFlags() {
    List<String> messages = new ArrayList<>();
    if (!labelSeen && !options.label().equals("label")) {
      messages.add("--label: no node or edge has an attribute '" + options.label() + "'");
    }
    for (Sort sort : List.of(Sort.NODE, Sort.EDGE)) {
      for (String name : options.labelling().of(sort)) {
        if (!seen(sort).contains(name)) {
          String item = sort == Sort.NODE ? "node" : "edge";
          messages.add(Labelling.flag(sort) + ": no " + item + " has an attribute '" + name + "'");
        }
      }
    }
    if (!hasScaled && options.labelling().scale() != null) {
      messages.add("--scale: no label was scaled, since no attribute that makes one is a number");
    }
    return messages;
  }

  private Set<String> seen(Sort sort) {
    return sort == Sort.NODE ? seenOnNodes : seenOnEdges;
  }
}
