package graft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs processes in a scratch folder, finds the peers, and prints tables. */
final class Bench {
  private static final int MOST_RUNS = 5;

  /** A process is run again only while all its runs together took less than this. */
  private static final double SECONDS_TO_REPEAT = 4;

  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  private final Path root = Path.of("").toAbsolutePath();
  private final Path scratch;
  private final Pattern wanted;
  private final Set<String> skipped = new TreeSet<>();
  private List<String> heading = List.of();

  Bench(String names) throws IOException {
    wanted = Pattern.compile(names);
    scratch = Files.createDirectories(root.resolve("benchmarks/target/scratch"));
  }

  boolean wants(String name) {
    return wanted.matcher(name).find();
  }

  Path file(String name) {
    return scratch.resolve(name);
  }

  Path source(String path) {
    return root.resolve(path);
  }

  Path program(String name) {
    return source("benchmarks/programs/" + name);
  }

  /** The command that an environment variable names, or null. */
  @Nullable String peer(String variable) {
    String command = System.getenv(variable);
    if (command == null || command.isBlank()) {
      skipped.add(variable);
      return null;
    }
    return command;
  }

  Set<String> skipped() {
    return skipped;
  }

  Timing graft(Object... arguments) throws IOException, InterruptedException {
    return graftWith("", arguments);
  }

  Timing graftWith(String javaOptions, Object... arguments)
      throws IOException, InterruptedException {
    return median(launcher(javaOptions, arguments), Double.POSITIVE_INFINITY, MOST_RUNS);
  }

  /** For a command that leaves less to do for the next. */
  Timing graftOnce(Object... arguments) throws IOException, InterruptedException {
    return median(launcher("", arguments), Double.POSITIVE_INFINITY, 1);
  }

  private ProcessBuilder launcher(String javaOptions, Object... arguments) {
    ProcessBuilder process = process(source("graft"), List.of(arguments));
    process.environment().put("GRAFT_OPTS", javaOptions);
    return process;
  }

  /** Times a class of this module, in the JVM's default configuration. */
  Timing java(Class<?> main, boolean withLibraries, Object... arguments)
      throws IOException, InterruptedException {
    Stream<String> entries =
        Stream.of(System.getProperty("java.class.path").split(":"))
            .map(entry -> source(entry).toString());
    String path =
        entries.limit(withLibraries ? Long.MAX_VALUE : 1).collect(Collectors.joining(":"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return time(java, "-cp", path, main.getName(), List.of(arguments));
  }

  Timing time(Object... command) throws IOException, InterruptedException {
    return timeWithin(Double.POSITIVE_INFINITY, command);
  }

  /** A process that takes longer is ended, and gets an infinite time. */
  Timing timeWithin(double seconds, Object... command) throws IOException, InterruptedException {
    return median(process(command), seconds, MOST_RUNS);
  }

  /** Runs a step that is not timed, and returns its standard output. */
  String prepare(Object... command) throws IOException, InterruptedException {
    if (process(command)
            .redirectOutput(file("output").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        != 0) {
      throw new IllegalStateException("this failed: " + Arrays.toString(command));
    }
    return Files.readString(file("output"));
  }

  /** Starts a table, whose heading is printed with its first row. */
  void table(String... columns) {
    heading = List.of(columns);
  }

  void row(String... cells) {
    if (!heading.isEmpty()) {
      System.out.println(
          "\n| " + String.join(" | ", heading) + " |\n|" + " --- |".repeat(heading.size()));
      heading = List.of();
    }
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static void agree(String what, Object ours, Object theirs) {
    if (!ours.equals(theirs)) {
      throw new IllegalStateException(what + " differs: " + ours + " and " + theirs);
    }
  }

  private ProcessBuilder process(Object... command) {
    return new ProcessBuilder(words(List.of(command)).toArray(String[]::new))
        .directory(scratch.toFile());
  }

  /** A list in a command stands for its elements. */
  private static Stream<String> words(Object part) {
    return part instanceof List<?> list
        ? list.stream().flatMap(Bench::words)
        : Stream.of(part.toString());
  }

  private Timing median(ProcessBuilder process, double limit, int mostRuns)
      throws IOException, InterruptedException {
    boolean measuresMemory =
        Files.isExecutable(GNU_TIME) && System.getProperty("os.name").equals("Linux");
    if (measuresMemory) {
      process
          .command()
          .addAll(0, List.of(GNU_TIME.toString(), "--quiet", "-f", "%M", "-o", "memory"));
    }
    process.redirectErrorStream(true).redirectOutput(file("output").toFile());
    List<Timing> runs = new ArrayList<>();
    for (double total = 0; runs.size() < mostRuns && total < SECONDS_TO_REPEAT; ) {
      long start = System.nanoTime();
      Process running = process.start();
      if (!running.waitFor((long) (1000 * limit), TimeUnit.MILLISECONDS)) {
        running.descendants().forEach(ProcessHandle::destroyForcibly);
        running.destroyForcibly().waitFor();
        return new Timing(Double.POSITIVE_INFINITY, 0, "");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      double kilobytes = measuresMemory ? Double.parseDouble(Files.readString(file("memory"))) : 0;
      runs.add(new Timing(seconds, kilobytes / 1000, Files.readString(file("output"))));
      total += seconds;
    }
    runs.sort(Comparator.comparingDouble(Timing::seconds));
    return runs.get((runs.size() - 1) / 2);
  }
}
