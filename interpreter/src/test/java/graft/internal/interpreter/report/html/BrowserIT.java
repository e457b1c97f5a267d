package graft.internal.interpreter.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens pages in Chromium, under the Maven profile {@code browser}. A page runs no script but its
 * own, so {@code driver.js} works it from a page around it, and writes down what it sees.
 */
class BrowserIT {
  @TempDir Path folder;

  @Test
  void nodesStayInPlaceWhileATraceIsSteppedThrough() throws Exception {
    String page =
        new Pages(
                """
                rule swap { (a)-[e]->(b:old) => (a), (b:new)->(c:"a much longer label")->(d) }
                program main ensures false { swap; swap }
                graph input { (x:old)<-(root)->(y:old), (root)->(z) }
                """)
            .run(false);
    List<String> seen = drive(page, "trace");
    assertThat(seen)
        .filteredOn(line -> line.startsWith("shown "))
        .containsExactly(
            "shown Input", "shown Step 1: swap", "shown Step 2: swap", "shown The offending graph");
    Map<String, Set<String>> places = new HashMap<>();
    seen.stream()
        .filter(line -> line.startsWith("node "))
        .map(line -> line.split(" "))
        .forEach(words -> places.computeIfAbsent(words[1], key -> new HashSet<>()).add(words[2]));
    assertThat(places).hasSize(8).allSatisfy((key, all) -> assertThat(all).as(key).hasSize(1));
    assertThat(places.values()).doesNotHaveDuplicates();
  }

  @Test
  void selectingAStateShowsItsGraph() throws Exception {
    assertThat(drive(new Pages(Pages.HOSTILE_FILE).explore(100), "states"))
        .containsExactly("shown s0", "shown s1", "shown s2");
  }

  @Test
  void hostileTextRunsNothingEvenWithoutThePolicy() throws Exception {
    for (String page : Pages.hostile()) {
      String unguarded = page.replace("Content-Security-Policy", "none");
      assertThat(drive(unguarded, "text"))
          .containsExactly("ran false", "scripts 1", "foreign 0", "readable true");
    }
  }

  private List<String> drive(String page, String scenario) throws Exception {
    Files.writeString(folder.resolve("page.html"), page);
    Files.write(
        folder.resolve("driver.js"), getClass().getResourceAsStream("driver.js").readAllBytes());
    Path driver =
        Files.writeString(
            folder.resolve("driver.html"),
            "<!DOCTYPE html><meta charset='utf-8'><script src='driver.js'></script>"
                + "<iframe src='page.html' width='1200' height='900' onload='drive(this, "
                + scenario
                + ")'></iframe>");
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium(),
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--no-first-run",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start its sandbox as root.
      command.add("--no-sandbox");
    }
    command.add(driver.toUri().toString());
    Path out = folder.resolve("out.html");
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("Chromium ended").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String dom = Files.readString(out);
    assertThat(dom).as(Files.readString(log)).contains("<pre>");
    return dom.substring(dom.indexOf("<pre>") + "<pre>".length(), dom.indexOf("</pre>"))
        .lines()
        .toList();
  }

  private static String chromium() {
    String given = System.getProperty("chromium");
    return given != null
        ? given
        : Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                directory ->
                    Stream.of("chromium", "chromium-browser", "google-chrome", "chrome.exe")
                        .map(name -> Path.of(directory, name)))
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(() -> new AssertionError("no Chromium on PATH; give -Dchromium=FILE"))
            .toString();
  }
}
