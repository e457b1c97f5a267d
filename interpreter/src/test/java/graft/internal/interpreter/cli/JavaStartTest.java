package graft.internal.interpreter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive's launcher with a real Java, and a jar that points to the classes under test. */
@DisabledOnOs(OS.WINDOWS)
class JavaStartTest {
  @TempDir Path folder;
  private Path javaHome = Path.of(System.getProperty("java.home"));

  @BeforeEach
  void install() throws IOException {
    for (String name : List.of("bin/graft", "lib/start.sh", "lib/common.options")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.copy(
          Path.of("../distribution/src/main/dist", name),
          folder.resolve(name),
          StandardCopyOption.COPY_ATTRIBUTES);
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(folder.resolve("lib/graft.jar")), manifest).close();
    Files.writeString(folder.resolve("options"), "-XX:+UseParallelGC -XX:MaxRAMPercentage=7");
  }

  private Invocation version(String variable, String options) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(folder.resolve("bin/graft").toString(), "--version")
            .directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.contains("JAVA"));
    environment.put("JAVA_HOME", javaHome.toString());
    environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    environment.put("GRAFT_OPTS", "-XX:+PrintCommandLineFlags");
    environment.merge(variable, options, (ours, given) -> ours + " " + given);
    return LauncherTest.finish(builder.start());
  }

  private String flags(String variable, String options) throws Exception {
    Invocation started = version(variable, options).exits(0);
    return started.out() + started.err();
  }

  @ParameterizedTest
  @CsvSource({
    "GRAFT_OPTS, -Xmx8gb, Invalid maximum heap size",
    "GRAFT_OPTS, stray, stray",
    "JAVA_TOOL_OPTIONS, -Xms2g -Xmx1g, Initial heap size",
    "JDK_JAVA_OPTIONS, @missing, missing",
    "_JAVA_OPTIONS, -XX:+NoSuchOption, NoSuchOption"
  })
  void aRefusedOptionIsBadInput(String variable, String options, String cause) throws Exception {
    assertThat(version(variable, options).exits(2).err())
        .contains(cause)
        .containsPattern("graft: error: .* did not start.*" + variable);
  }

  @ParameterizedTest
  @CsvSource({
    "GRAFT_OPTS, -XX:+UseGCOverheadLimit, +UseSerialGC, MaxRAMPercentage=50",
    "_JAVA_OPTIONS, -XX:+UseG1GC -Xmx64m, +UseG1GC, MaxHeapSize=67108864",
    "JAVA_TOOL_OPTIONS, -XX:MaxRAMPercentage=7, +UseSerialGC, MaxRAMPercentage=7",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=options, +UseParallelGC, MaxRAMPercentage=7",
    "JDK_JAVA_OPTIONS, @options, +UseParallelGC, MaxRAMPercentage=7"
  })
  void theUsersCollectorAndHeapWin(String variable, String options, String collector, String heap)
      throws Exception {
    assertThat(flags(variable, options))
        .containsPattern("InitialHeapSize.*" + heap + ".*\\" + collector);
  }

  @Test
  void aScriptInFrontOfJavaMayChooseTheCollector() throws Exception {
    String script = "#!/bin/sh\nexec '" + javaHome + "/bin/java' -XX:+UseG1GC \"$@\"\n";
    javaHome = folder;
    assertThat(Files.writeString(folder.resolve("bin/java"), script).toFile().setExecutable(true))
        .isTrue();
    assertThat(flags("GRAFT_OPTS", "")).contains("+UseG1GC");
  }

  @Test
  void aTrialThatHasPassedHoldsOnlyWhileNothingChanges() throws Exception {
    version("GRAFT_OPTS", "-Xmx64m").exits(0);
    assertThat(folder.resolve("cache/graft/trials")).isNotEmptyDirectory();
    version("GRAFT_OPTS", "-Xmx64").exits(2);
    version("GRAFT_OPTS", "@options").exits(0);
    Files.writeString(folder.resolve("options"), "-Xnonsense");
    version("GRAFT_OPTS", "@options").exits(2);
    Files.writeString(folder.resolve("lib/graft.jar"), "cut short");
    version("GRAFT_OPTS", "-Xmx64m").exits(2);
    Files.delete(folder.resolve("lib/graft.jar"));
    version("GRAFT_OPTS", "-Xmx64m").isRefused("cannot find");
  }
}
