package graft.internal.cluster;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A process can have only one Spark context, so jobs that run at the same time share it. One that
 * Graft has started ends with the last of them; any other is left running.
 */
final class SharedSparkContext {
  /** Above the priority of Spark's own hook, so that it runs first. */
  private static final int BEFORE_SPARK = 100;

  private static final long REPORT_SECONDS = 3;

  /** The configuration with which the launcher silences Spark. */
  private static final String QUIET = "graft/internal/cluster/quiet.properties";

  private static int users;
  private static boolean hooked;
  private static boolean own;

  private SharedSparkContext() {}

  static synchronized JavaSparkContext acquire(String master) {
    SparkContext context;
    if (SparkContext$.MODULE$.getActive().isDefined()) {
      context = SparkContext.getOrCreate();
    } else {
      context = start(master);
      own = true;
    }
    users++;
    return new JavaSparkContext(context);
  }

  static synchronized void release(JavaSparkContext spark) {
    if (--users == 0 && own) {
      own = false;
      spark.stop();
    }
    SharedSparkContext.class.notifyAll();
  }

  /** On Ctrl-C Spark shuts down at once, and a stopped job would lose the results that it has. */
  private static synchronized void awaitJobs() {
    try {
      while (users > 0) {
        SharedSparkContext.class.wait();
      }
    } catch (InterruptedException timeIsUp) {
      Thread.currentThread().interrupt();
    }
  }

  private static SparkContext start(String master) {
    SparkConf conf = SparkSettings.of(master);
    silenceIfAsked();
    try {
      if (!hooked) {
        hooked = true;
        ShutdownHookManager.get()
            .addShutdownHook(
                SharedSparkContext::awaitJobs, BEFORE_SPARK, REPORT_SECONDS, TimeUnit.SECONDS);
      }
      return new SparkContext(conf);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw MasterCheck.refusal(
          "Spark does not start on " + master + ": " + SparkConnection.firstLine(e));
    }
  }

  /**
   * Some of Spark's threads print past its log, as when a reply comes after the context has
   * stopped. The command does not write through {@code System.err}, so it loses nothing of its own.
   */
  private static void silenceIfAsked() {
    if (System.getProperty("log4j2.configurationFile", "").endsWith(QUIET)) {
      System.setErr(
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }
  }
}
