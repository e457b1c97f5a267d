package graft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The median wall time of a whole process, and what it printed. */
record Timing(double seconds, String output) {
  private static final int RUNS = 3;

  static Timing of(Path scratch, String... command) throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(output.toFile())
          .start()
          .waitFor();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return new Timing(seconds[RUNS / 2], Files.readString(output));
  }

  /** A time counts only with the right answer. */
  Timing expect(String json) {
    if (!output.replaceAll("\\s", "").contains(json)) {
      throw new IllegalStateException(
          "expected " + json + " in " + output.substring(0, Math.min(500, output.length())));
    }
    return this;
  }
}
