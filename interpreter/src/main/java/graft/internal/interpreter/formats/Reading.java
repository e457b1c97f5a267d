package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Bytes;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What the readers share while they read one file: its options, warnings and extras. */
final class Reading {
  /** The most nodes or edges that a file may ask for without listing them one by one. */
  static final int MOST_IMPLIED_ITEMS = 50_000_000;

  /** The deepest nesting of subgraphs, arrays or objects. */
  static final int MOST_DEPTH = 200;

  /** An edge takes 32 bytes, and three times that while its arrays grow. */
  private static final int HEAP_PER_ITEM = 160;

  final ReadOptions options;

  /** The edges that statements have implied so far, in all the file's graphs. */
  long impliedEdges;

  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();
  private final IdentityHashMap<HostGraph, Extras> extras = new IdentityHashMap<>();
  private boolean labelSeen;

  Reading(ReadOptions options) {
    this.options = options;
  }

  /** Refuses, before they are built, more items than the limit or the heap allows. */
  static void checkImplied(Source source, int offset, long count, String what) {
    long room = Runtime.getRuntime().maxMemory() / HEAP_PER_ITEM;
    if (count > Math.min(room, MOST_IMPLIED_ITEMS)) {
      String limit =
          count > MOST_IMPLIED_ITEMS
              ? Integer.toString(MOST_IMPLIED_ITEMS)
              : room + " in this heap" + Bytes.MORE_HEAP;
      throw new BadInput(source.error(offset, "too many " + what + ": the limit is " + limit));
    }
  }

  /** Each message is given once, at its first place. */
  void warn(Source source, int offset, String message) {
    if (!warnings.containsKey(message)) {
      warnings.put(message, source.warning(offset, message));
    }
  }

  boolean hasWarned(String message) {
    return warnings.containsKey(message);
  }

  /** Notes the extras of a graph that is complete. */
  void keep(HostGraph graph, Extras itsExtras) {
    itsExtras.attach(graph);
    extras.put(graph, itsExtras);
  }

  List<Extras> extras(List<HostGraph> graphs) {
    if (extras.isEmpty()) {
      return Collections.nCopies(graphs.size(), Extras.NONE);
    }
    List<Extras> all = new ArrayList<>();
    for (HostGraph graph : graphs) {
      all.add(extras.getOrDefault(graph, Extras.NONE));
    }
    return all;
  }

  void sawLabel() {
    labelSeen = true;
  }

  /** Takes over the findings of a reading that was only a trial at first. */
  void adopt(Reading trial) {
    warnings.putAll(trial.warnings);
    extras.putAll(trial.extras);
    labelSeen |= trial.labelSeen;
  }

  void report(String file, Consumer<Diagnostic> sink) {
    for (Diagnostic warning : warnings.values()) {
      sink.accept(warning);
    }
    if (!labelSeen && !options.label().equals("label")) {
      String message = "--label: no node or edge has an attribute '" + options.label() + "'";
      sink.accept(new Diagnostic(false, file, 0, 0, message, null));
    }
  }
}
