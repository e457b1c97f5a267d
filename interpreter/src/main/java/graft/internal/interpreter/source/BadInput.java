package graft.internal.interpreter.source;

import java.util.List;
import java.util.stream.Collectors;

/** Input or usage that Graft refuses, with every reason found. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  public BadInput(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public BadInput(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** An error about a whole file or flag, or about none if the name is empty. */
  public BadInput(String file, String message) {
    this(Diagnostic.error(file, message));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
