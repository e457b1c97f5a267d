package graft.internal.cluster;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import org.jspecify.annotations.Nullable;

/** One of Graft's own exceptions, in a form that can travel from an executor to the driver. */
final class TaskFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String limit;
  private final @Nullable String file;

  private TaskFailure(String message, @Nullable String limit, @Nullable String file) {
    super(message);
    this.limit = limit;
    this.file = file;
  }

  static TaskFailure of(Throwable failure) {
    if (failure instanceof BadInput refusal) {
      Diagnostic first = refusal.diagnostics().get(0);
      return new TaskFailure(first.message(), null, first.file());
    }
    String limit =
        failure instanceof LimitReached reached
            ? reached.reason()
            : failure instanceof OutOfMemoryError ? Budget.OUT_OF_MEMORY : null;
    TaskFailure wrapped = new TaskFailure(failure.toString(), limit, null);
    wrapped.setStackTrace(failure.getStackTrace());
    return wrapped;
  }

  RuntimeException original() {
    if (limit != null) {
      return new LimitReached(limit);
    }
    return file == null ? this : new BadInput(Diagnostic.error(file, String.valueOf(getMessage())));
  }
}
