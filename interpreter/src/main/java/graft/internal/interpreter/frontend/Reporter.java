package graft.internal.interpreter.frontend;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.condition.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Turns byte offsets in one source into errors, warnings and locations. */
public final class Reporter {
  private static final int MOST_ERRORS = 50;

  public final Source source;
  private final List<Diagnostic> errors;
  private final Consumer<Diagnostic> warnings;

  public Reporter(Source source, Consumer<Diagnostic> warnings) {
    this(source, new ArrayList<>(), warnings);
  }

  private Reporter(Source source, List<Diagnostic> errors, Consumer<Diagnostic> warnings) {
    this.source = source;
    this.errors = errors;
    this.warnings = warnings;
  }

  /** A reporter whose errors join those of this one. */
  public Reporter forImport(Source imported) {
    return new Reporter(imported, errors, warnings);
  }

  public void error(int at, String message) {
    add(source.error(at, message));
  }

  public void add(Diagnostic error) {
    errors.add(error);
    if (errors.size() == MOST_ERRORS) {
      List<Diagnostic> shown = sorted();
      shown.add(Diagnostic.error(source.name(), "stopped after " + MOST_ERRORS + " errors"));
      throw new BadInput(shown);
    }
  }

  public void warning(int at, String message) {
    warnings.accept(source.warning(at, message));
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  /** Throws the errors, if there are any. */
  public void finish() {
    if (!errors.isEmpty()) {
      throw new BadInput(sorted());
    }
  }

  /** Reports an error after which nothing more is checked. */
  public BadInput fatal(SyntaxError error) {
    error(error.offset, error.reason);
    return new BadInput(sorted());
  }

  public Location location(int at, String text) {
    return new Location(source.name(), source.line(at), source.column(at), text);
  }

  private List<Diagnostic> sorted() {
    List<String> files = errors.stream().map(Diagnostic::file).distinct().toList();
    List<Diagnostic> sorted = new ArrayList<>(errors);
    sorted.sort(
        Comparator.comparingInt((Diagnostic error) -> files.indexOf(error.file()))
            .thenComparingInt(Diagnostic::line)
            .thenComparingInt(Diagnostic::column));
    return sorted;
  }
}
