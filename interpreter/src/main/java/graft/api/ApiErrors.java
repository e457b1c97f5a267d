package graft.api;

import graft.internal.contracts.monitor.Disagreement;
import graft.internal.contracts.size.TooLarge;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.LabelScope;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Declarations.Declared;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Checks arguments, and turns the engine's exceptions into those of this package. */
final class ApiErrors {
  private ApiErrors() {}

  /** Each call of the API that may pack labels comes through here, and so has its scope. */
  static <T> T translating(Supplier<T> work) {
    try {
      return LabelScope.within(work);
    } catch (BadInput e) {
      throw new BadInputException(e);
    } catch (Overflow e) {
      throw at(e.location(), e.getMessage());
    } catch (LimitReached e) {
      throw new LimitException(e.reason());
    } catch (TooLarge e) {
      throw new LimitException(e.reason());
    } catch (OutOfMemoryError e) {
      throw new LimitException(Budget.OUT_OF_MEMORY);
    } catch (Disagreement e) {
      throw new CrossCheckException(e);
    }
  }

  static BadInputException at(Location place, String message) {
    return new BadInputException(
        new BadInput(
            new Diagnostic(true, place.file(), place.line(), place.column(), message, null)));
  }

  static long atLeast(String flag, long value, long least) {
    if (value < least) {
      throw new BadInputException("", flag + " must be at least " + least + ", not " + value);
    }
    return value;
  }

  /** The declaration of this name. */
  static <T> T declared(Declarations file, String kind, Map<String, Declared<T>> all, String name) {
    Declared<T> declared = all.get(name);
    if (declared == null) {
      String closest = Suggestions.closest(name, all.keySet());
      String hint = closest == null ? "" : " (did you mean '" + closest + "'?)";
      String known = all.isEmpty() ? "none" : Phrases.list(List.copyOf(all.keySet()));
      throw new BadInputException(
          file.file(), "unknown " + kind + " '" + name + "'" + hint + "; the file has " + known);
    }
    return declared.value();
  }
}
