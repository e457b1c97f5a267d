package graft.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.remote.Cluster;
import graft.internal.interpreter.remote.RemoteJob;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.interpreter.syntax.Sources;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import org.apache.spark.serializer.JavaSerializer;
import org.junit.jupiter.api.Test;
import scala.concurrent.ExecutionContext;

class SparkConnectionTest {
  @Test
  void aContextThatIsStoppedFromOutsideGivesNoVerdict() {
    Sources sources = new Sources(false);
    Declarations file =
        Loader.load(
            Source.of("a.graft", "program main ensures true { skip }"), sources, warning -> {});
    Program program = file.programs().get("main").value();
    RemoteJob assignment = new RemoteJob(sources, "main", MatcherKind.PLAN, Monitor.Mode.ON, 9, 9);
    SparkConnection connection = SparkConnection.open("local", Budget.unlimited(), line -> {});
    try (Cluster cluster = new SparkCluster(connection, warning -> {})) {
      connection.spark.stop();
      assertThat(connection.cores()).isOne();
      assertThat(
              cluster
                  .check(
                      assignment,
                      program,
                      Inputs.given(List.of(new HostGraph())),
                      Checkpoint.none())
                  .stopReason())
          .isEqualTo("Spark was shut down");
      assertThat(
              cluster
                  .explore(
                      assignment,
                      program,
                      new HostGraph(),
                      new Monitor(Monitor.Mode.ON),
                      new Cluster.Delivery(true, null),
                      null)
                  .stopReason())
          .isEqualTo("Spark was shut down");
    }
  }

  @Test
  void graftsOwnContextDoesNotTakeTheClustersKryo() {
    System.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    try (SparkConnection connection =
        SparkConnection.open("local", Budget.unlimited(), line -> {})) {
      assertThat(connection.spark.env().serializer()).isInstanceOf(JavaSerializer.class);
    } finally {
      System.clearProperty("spark.serializer");
    }
  }

  @Test
  void aSilencedSparkPrintsNoStackTracePastItsLog() {
    PrintStream before = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      SparkConnection.open("local", Budget.unlimited(), line -> {}).close();
      // This is how Scala reports a reply that comes after the context has stopped.
      ExecutionContext.defaultReporter().apply(new RejectedExecutionException());
    } finally {
      System.setErr(before);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
  }
}
