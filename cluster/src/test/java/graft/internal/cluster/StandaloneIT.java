package graft.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A real master with two workers. {@code -Dgraft.nodes=6} takes the 1,540,944 digraphs on six
 * nodes.
 */
class StandaloneIT {
  private static final int NODES = Integer.getInteger("graft.nodes", 5);
  private static final long[] DIGRAPHS = {1, 1, 3, 16, 218, 9608, 1_540_944};
  private static final Pattern STATES = Pattern.compile("states: (\\d+)");

  @TempDir Path folder;

  @Test
  void theAnswerSurvivesTheLossOfAWorker() throws IOException {
    int port = freePort();
    String master = "spark://127.0.0.1:" + port;
    String nodes =
        IntStream.range(0, NODES)
            .mapToObj(node -> "(n" + node + ")\n")
            .collect(Collectors.joining());
    List<String> explore =
        List.of(
            "explore",
            "benchmarks/programs/digraphs.graft",
            Files.writeString(folder.resolve("in.graph"), nodes).toString(),
            "--count",
            "-v");
    try (Launched cluster = new Launched(folder, List.of("cluster/standalone", "2", "" + port))) {
      cluster.await(() -> cluster.log().split("Registering worker", -1).length > 2);
      try (Launched job = Launched.graft(folder, with(explore, List.of("--spark", master)))) {
        assertComplete(job.answer());
      }
      List<String> submit =
          List.of(
              "--master",
              master,
              "--total-executor-cores",
              "2",
              "--conf",
              "spark.scheduler.minRegisteredResourcesRatio=1",
              "--conf",
              "spark.graft.gather=false",
              Launched.JAR);
      try (Launched job =
          Launched.submit(folder, with(with(submit, explore), List.of("--spark", "submit")))) {
        job.await(
            () ->
                STATES
                    .matcher(job.log())
                    .results()
                    .anyMatch(found -> 2 * Long.parseLong(found.group(1)) > DIGRAPHS[NODES]));
        Launched.kill(
            cluster
                .process
                .children()
                .filter(child -> child.children().findAny().isPresent())
                .findFirst()
                .orElseThrow());
        Answer answer = job.answer();
        assertComplete(answer);
        assertThat(answer.err()).contains("Lost executor").doesNotContain("starting again");
      }
      cluster.process.destroy();
      cluster.await(() -> false);
    }
  }

  private static void assertComplete(Answer answer) {
    assertThat(answer.exit()).as(answer.err()).isZero();
    assertThat(answer.out()).contains("1 result up to isomorphism; " + DIGRAPHS[NODES] + " states");
  }

  private static List<String> with(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    }
  }

  @Test
  void withoutWorkersEachTripleIsUnknown() throws IOException {
    int port = freePort();
    try (Launched cluster = new Launched(folder, List.of("cluster/standalone", "0", "" + port))) {
      cluster.await(() -> cluster.log().contains("ALIVE"));
      List<String> words =
          List.of(
              "--master",
              "spark://127.0.0.1:" + port,
              "--conf",
              "spark.graft.executorWait=1",
              Launched.JAR,
              "check",
              "samples/cycles/cycles.graft",
              "--spark",
              "submit");
      try (Launched job = Launched.submit(folder, words)) {
        Answer answer = job.answer();
        assertThat(answer.exit()).isEqualTo(3);
        assertThat(answer.out()).contains("main: unknown", "no executor for 1 s");
      }
      cluster.process.destroy();
      cluster.await(() -> false);
    }
  }
}
