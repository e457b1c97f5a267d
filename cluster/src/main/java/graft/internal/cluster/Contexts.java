package graft.internal.cluster;

import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A process can have only one Spark context, so jobs that run at the same time share it. One that
 * Graft has started ends with the last of them; any other is left running.
 */
final class Contexts {
  private static int users;
  private static boolean own;

  private Contexts() {}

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
  }

  private static SparkContext start(String master) {
    SparkConf conf = Configuration.of(master);
    try {
      return new SparkContext(conf);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw Masters.refusal("Spark does not start on " + master + ": " + Connection.firstLine(e));
    }
  }
}
