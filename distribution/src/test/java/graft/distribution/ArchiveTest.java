package graft.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unpacks the archive outside the checkout, and starts it through a link from another folder. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    String release = System.getProperty("release");
    home = folder.resolve("my tools");
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of("target", release + ".zip"), Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath(release))) {
      for (Path entry : entries.toList()) {
        Path file = home.resolve(zip.getPath(release).relativize(entry).toString());
        Files.copy(entry, file);
        if (Files.isRegularFile(file)) {
          Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
        }
      }
    }
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/bin/graft"));
  }

  private static String graft(String cache, String options, String... args) throws Exception {
    List<String> line = new ArrayList<>(List.of(folder.resolve("link").toString()));
    line.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(home.resolve("samples").toFile())
            .redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", folder.resolve(cache).toString());
    builder.environment().put("GRAFT_OPTS", options);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void runsTheMainJobWithAClassArchive() throws Exception {
    assertThat(
            graft("cache", "-Xshare:on -Xlog:cds", "run", "cycles/cycles.graft", "cycles/shop.dot"))
        .contains(
            "orders -> billing", "contracts held", "Opened archive " + folder.resolve("cache"));
  }

  @Test
  void provesWithoutACache() throws Exception {
    assertThat(graft("my tools/LICENSE", "-Xlog:class+load", "prove", "proofs/dag.graft"))
        .contains("proved", "com.microsoft.z3.Context");
  }

  @Test
  void provesWithoutAWarningFromJava() throws Exception {
    assertThat(graft("cache", "", "prove", "proofs/dag.graft")).doesNotContain("WARNING");
  }

  @Test
  void asALibraryTheJarLogsOnlyWarningsAndNotToStandardOutput() throws Exception {
    Files.write(folder.resolve("old.graph"), "(a:\"é\")".getBytes(StandardCharsets.ISO_8859_1));
    Files.writeString(
        folder.resolve("User.java"),
        "class User { public static void main(String[] args) {"
            + " graft.api.GraftGraph.read(java.nio.file.Path.of(\"old.graph\")); } }");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", home.resolve("lib/graft.jar").toString(), "User.java")
            .directory(folder.toFile())
            .start();
    assertThat(process.getInputStream()).isEmpty();
    assertThat(process.getErrorStream())
        .asString(StandardCharsets.UTF_8)
        .contains("WARN graft: old.graph")
        .doesNotContain("DEBUG", "SLF4J");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void holdsWhatTheManualLists() {
    for (String file :
        List.of(
            "bin/graft.cmd",
            "completion/graft.bash",
            "completion/_graft",
            "editors/graft/package.json",
            "LICENSE",
            "licenses/jackson-core/META-INF/NOTICE")) {
      assertThat(home.resolve(file)).isNotEmptyFile();
    }
  }

  @Test
  void theNoticesNameEveryLibrary() throws IOException {
    List<String> libraries =
        Files.readAllLines(home.resolve("licenses/versions.txt")).stream()
            .filter(line -> line.contains(":jar:"))
            .map(line -> "`" + line.strip().split(":")[1] + "`")
            .toList();
    assertThat(libraries).isNotEmpty();
    assertThat(home.resolve("THIRD-PARTY.md")).content(StandardCharsets.UTF_8).contains(libraries);
  }

  @ParameterizedTest
  @CsvSource({
    "licenses/apfloat/Parallelizable.java, Mikko Tommila, Permission is hereby granted",
    "licenses/asm/LICENSE.txt, INRIA, Redistributions in binary form",
    "licenses/turnkey-support/TurnkeyException.java, The TurnKey Authors, Permission to use",
    "licenses/z3-turnkey/LICENSE.txt, Microsoft Corporation, Permission is hereby granted",
    "licenses/slf4j-api/META-INF/LICENSE.txt, QOS.ch, Permission is hereby granted",
    "licenses/org.ow2.sat4j.core/about.html, Niklas Een, Permission is hereby granted",
    "licenses/EPL-2.0.md, Eclipse Public License - v 2.0, Disclaimer of Liability"
  })
  void holdsTheLicenceTextsThatTheNoticesPointTo(String file, String name, String clause)
      throws IOException {
    String text = Files.readString(home.resolve(file), StandardCharsets.ISO_8859_1);
    assertThat(text.replaceAll("\\s+", " ")).contains(name, clause);
    assertThat(home.resolve("THIRD-PARTY.md")).content(StandardCharsets.UTF_8).contains(file);
  }
}
