package graft.api;

import graft.internal.interpreter.source.BadInput;
import java.util.List;

/**
 * Input that Graft refuses: a faulty text or option, a file that cannot be read or written, or
 * arithmetic that overflows. The message has every problem, as the command line prints them.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  /** One error, about a file or, if that is empty, about no file. */
  public BadInputException(String file, String message) {
    this(new BadInput(file, message));
  }

  BadInputException(BadInput refusal) {
    super(refusal.getMessage());
    problems = refusal.diagnostics().stream().map(Problem::new).toList();
  }

  /** At least one problem. They are not serialised. */
  public List<Problem> problems() {
    return problems;
  }
}
