package graft.internal.interpreter.cli;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.syntax.Suggestions;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Declarations.Declared;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the values of flags and arguments, and words the errors. */
final class Usage {
  private Usage() {}

  static BadInput error(String message) {
    return new BadInput(Diagnostic.error("", message));
  }

  static String unknown(String kind, String name, Collection<String> known) {
    String closest = Suggestions.closest(name, known);
    return "unknown "
        + kind
        + " '"
        + name
        + "'"
        + (closest == null ? "" : " (did you mean '" + closest + "'?)");
  }

  /** The position of a flag's value among its choices, in any case. */
  static int choice(String flag, String value, String... choices) {
    for (int i = 0; i < choices.length; i++) {
      if (choices[i].equalsIgnoreCase(value)) {
        return i;
      }
    }
    throw error(flag + " takes one of " + String.join(", ", choices) + ", not '" + value + "'");
  }

  static void atLeast(String flag, @Nullable Number value, long least) {
    if (value != null && value.longValue() < least) {
      throw error(flag + " must be at least " + least + ", not " + value);
    }
  }

  static Format format(String flag, String name) {
    Format format = Format.named(name);
    if (format == null) {
      throw error(flag + " takes one of " + Format.choices() + ", not '" + name + "'");
    }
    return format;
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInput(Diagnostic.error(name, "not a file name: " + e.getReason()));
    }
  }

  /** The declaration that a flag names. */
  static <T> T declared(Declarations file, String kind, Map<String, Declared<T>> all, String name) {
    Declared<T> declared = all.get(name);
    if (declared == null) {
      String known = all.isEmpty() ? "none" : Phrases.list(List.copyOf(all.keySet()));
      throw new BadInput(
          Diagnostic.error(
              file.file(), unknown(kind, name, all.keySet()) + "; the file has " + known));
    }
    return declared.value();
  }

  /** What a file itself declares, without its imports. */
  static <T> Map<String, T> own(Map<String, Declared<T>> all) {
    Map<String, T> own = new LinkedHashMap<>();
    for (Map.Entry<String, Declared<T>> entry : all.entrySet()) {
      if (!entry.getValue().imported()) {
        own.put(entry.getKey(), entry.getValue().value());
      }
    }
    return own;
  }
}
