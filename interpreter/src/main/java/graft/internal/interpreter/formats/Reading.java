package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** What the readers share while they read one file: its options and its warnings. */
final class Reading {
  /** The most nodes or edges that a file may ask for without listing them one by one. */
  static final int MOST_IMPLIED_ITEMS = 50_000_000;

  /** The deepest nesting of subgraphs, arrays or objects. */
  static final int MOST_DEPTH = 200;

  final ReadOptions options;
  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();
  private boolean labelSeen;

  Reading(ReadOptions options) {
    this.options = options;
  }

  /** Each message is given once, at its first place. */
  void warn(Source source, int offset, String message) {
    if (!warnings.containsKey(message)) {
      warnings.put(message, source.warning(offset, message));
    }
  }

  void sawLabel() {
    labelSeen = true;
  }

  /** Takes over the findings of a reading that was only a trial at first. */
  void adopt(Reading trial) {
    warnings.putAll(trial.warnings);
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
