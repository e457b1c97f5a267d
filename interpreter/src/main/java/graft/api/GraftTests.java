package graft.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.DynamicTest;

/**
 * Turns each triple of a file into a JUnit 5 test, for a {@code @TestFactory}. A test passes only
 * if its triple holds: a vacuous or unknown verdict fails it, as a violation does, with the report
 * as its message. A file without a triple is a {@link BadInputException}. Limits apply to each test
 * on its own. Only this class needs {@code junit-jupiter-api}.
 */
public final class GraftTests {
  private GraftTests() {}

  /** Checks on every graph within {@link Bounds#defaults}. */
  public static List<DynamicTest> triples(Path file) {
    return triples(file, Bounds.defaults(), Options.defaults());
  }

  /** Checks on the graphs within the bounds. */
  public static List<DynamicTest> triples(Path file, Bounds bounds, Options options) {
    return tests(file, options, (loaded, one) -> loaded.check(bounds, one));
  }

  /** Checks on the given graphs. */
  public static List<DynamicTest> triples(Path file, List<GraftGraph> inputs, Options options) {
    List<GraftGraph> graphs = List.copyOf(inputs);
    return tests(file, options, (loaded, one) -> loaded.check(graphs, one));
  }

  private static List<DynamicTest> tests(
      Path file, Options options, BiFunction<GraftFile, Options, CheckResult> check) {
    GraftFile loaded = GraftFile.load(file, options);
    List<DynamicTest> tests = new ArrayList<>();
    for (String program : loaded.triples(options)) {
      tests.add(
          DynamicTest.dynamicTest(
              program.isBlank() ? "'" + program + "'" : program,
              () -> {
                CheckResult result = check.apply(loaded, options.withProgram(program));
                if (!result.holds()) {
                  throw new AssertionError(result.report().toString());
                }
              }));
    }
    return tests;
  }
}
