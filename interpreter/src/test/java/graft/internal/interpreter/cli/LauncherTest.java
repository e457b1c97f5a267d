package graft.internal.interpreter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script in a mock project, whose Maven counts builds and whose Java echoes. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path root;
  private Path source;

  @BeforeEach
  void mock() throws IOException {
    root = Files.createDirectories(folder.resolve("my project"));
    Files.copy(Path.of("../graft"), root.resolve("graft"), StandardCopyOption.COPY_ATTRIBUTES);
    String shared = "distribution/src/main/dist/lib/start.sh";
    Files.createDirectories(root.resolve(shared).getParent());
    Files.copy(Path.of("..", shared), root.resolve(shared));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/graft"));
    source =
        Files.createFile(
            Files.createDirectories(root.resolve("semantics/src/main")).resolve("A.java"));
    tool(
        "mvn",
        "echo noise; echo >> builds; sleep 0.2; mkdir -p interpreter/target/solver cluster/target/spark/jars; touch cluster/target/graft-cluster.jar cluster/target/spark/jars/core.jar; cd interpreter/target; touch graft-cli.jar solver/z3.jar");
    tool("java", "printf '<%s>' \"$@\"");
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private Process start() throws IOException {
    return start("a b");
  }

  private Process start(String command) throws IOException {
    return start(command, "*");
  }

  private Process start(String command, String argument) throws IOException {
    return builder(command, argument).start();
  }

  private ProcessBuilder builder(String command, String argument) {
    ProcessBuilder builder =
        new ProcessBuilder(folder.resolve("link").toString(), command, argument);
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("GRAFT_OPTS", "-Xmx1g -XX:+UseG1GC");
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return builder;
  }

  static Invocation finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }

  @Test
  void twoAtOnceBuildOnceAndKeepStandardOutputClean() throws Exception {
    for (Process process : List.of(start(), start())) {
      assertThat(finish(process).exits(0).out())
          .endsWith("graft.jar><" + Main.class.getName() + "><a b><*>")
          .contains("<-Xmx1g>")
          .doesNotContain("noise", "Serial", "-Xmn");
    }
    assertThat(finish(start()).err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void buildsAgainAfterADeletionAndPastADeadLock() throws Exception {
    Process first = start();
    finish(first).exits(0);
    Files.createSymbolicLink(root.resolve("target/launcher/lock"), Path.of("" + first.pid()));
    Files.delete(source);
    finish(start()).exits(0);
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void theBuildIsSparedTheCollectorAndTheHeapThatAreMeantForGraft() throws Exception {
    tool("mvn", "echo \"<$_JAVA_OPTIONS>\"; exit 1");
    ProcessBuilder builder = builder("run", "*");
    builder.environment().put("_JAVA_OPTIONS", "-XX:+UseG1GC -Dproxy='a b' -Xmx8m");
    assertThat(finish(builder.start()).exits(2).err()).contains("< -Dproxy='a b'>");
  }

  @Test
  void aFailureOfTheScriptItselfIsNoVerdict() throws Exception {
    tool("mvn", "echo builds nothing");
    finish(start()).exits(2);
    Files.delete(root.resolve("distribution/src/main/dist/lib/start.sh"));
    finish(start()).exits(2);
  }

  @Test
  void aJavaThatIsTooOldIsNoVerdict() throws Exception {
    finish(start()).exits(0);
    tool("java", "echo UnsupportedClassVersionError >&2; exit 1");
    assertThat(finish(start()).exits(2).err()).contains("UnsupportedClassVersionError", "17");
  }

  @Test
  void javaTakesTheLaunchersPlaceWithItsInputAndItsExitCode() throws Exception {
    finish(start()).exits(0);
    tool("java", "cat; echo $$; [ \"$1\" = -Dgraft.trial=true ]");
    Process process = start();
    process.getOutputStream().write("read by ".getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().close();
    assertThat(finish(process).exits(1).out()).isEqualTo("read by " + process.pid() + "\n");
  }

  @Test
  void givesTheSolverToProveAlone() throws Exception {
    assertThat(finish(start("prove")).exits(0).out()).contains("graft.jar:", "/launcher/solver/*>");
    assertThat(root.resolve("target/launcher/solver/z3.jar")).exists();
    assertThat(finish(start("check")).exits(0).out()).doesNotContain("solver");
  }

  @Test
  void startsNothingWithoutABuildOrJava() throws Exception {
    tool("mvn", "exit 1");
    finish(start()).isRefused("the build failed");
    Files.delete(folder.resolve("bin/java"));
    finish(start()).isRefused("JDK");
  }

  @Test
  void buildsAndLoadsSparkOnlyWhenItIsAskedFor() throws Exception {
    assertThat(finish(start("explore")).exits(0).out()).doesNotContain("spark", "cluster");
    assertThat(root.resolve("target/launcher/spark")).doesNotExist();
    for (String flag : List.of("--spark", "--spark=local")) {
      assertThat(finish(start("explore", flag)).exits(0).out())
          .contains("spark.options", "graft-cluster.jar:", "/launcher/spark/jars/*>");
    }
    assertThat(root.resolve("target/launcher/spark/jars/core.jar")).exists();
    assertThat(builds()).isEqualTo(2);
  }
}
