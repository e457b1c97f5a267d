package graft.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.cli.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A process of the packaged jar, or of Spark, with its output in files. */
final class Launched implements AutoCloseable {
  static final Path SPARK = Path.of("target/spark").toAbsolutePath();
  static final String JAR = Path.of("target/graft-cluster.jar").toAbsolutePath().toString();

  private static final String QUIET =
      "-Dlog4j2.configurationFile=classpath:graft/internal/cluster/quiet.properties";

  /** Only so that a fault cannot hang the build. */
  private static final long MOST_SECONDS = 400;

  final Process process;
  private final Path out;
  private final Path err;

  Launched(Path folder, List<String> command) throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(Path.of("..").toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("SPARK_HOME", SPARK.toString());
    builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
    process = builder.start();
  }

  static Launched graft(Path folder, List<String> words) throws IOException {
    return java(folder, JAR + ":" + SPARK + "/jars/*", List.of(QUIET, Main.class.getName()), words);
  }

  /** What the script {@code spark-submit} starts, with the jar off the class path. */
  static Launched submit(Path folder, List<String> words) throws IOException {
    return java(folder, SPARK + "/jars/*", List.of("org.apache.spark.deploy.SparkSubmit"), words);
  }

  private static Launched java(Path folder, String classpath, List<String> main, List<String> words)
      throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<String> start =
        Stream.of(
            java,
            "-Xmx2g",
            "-XX:+UseSerialGC",
            "@distribution/src/main/dist/lib/spark.options",
            "-cp",
            classpath);
    return new Launched(
        folder, Stream.of(start, main.stream(), words.stream()).flatMap(part -> part).toList());
  }

  String log() {
    try {
      return Files.readString(err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until something is so, or the process has ended. */
  void await(BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
    while (process.isAlive() && !condition.getAsBoolean()) {
      assertThat(end - System.nanoTime()).as(this::log).isPositive();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }

  Answer answer() throws IOException {
    await(() -> false);
    return new Answer(process.exitValue(), Files.readString(out), log());
  }

  /** With SIGKILL, and with all that it has started. */
  static void kill(ProcessHandle process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    kill(process.toHandle());
    process.onExit().join();
  }
}
