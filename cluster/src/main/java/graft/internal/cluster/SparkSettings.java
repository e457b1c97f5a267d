package graft.internal.cluster;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;

/**
 * Graft's settings for Spark. Whatever the user has set, as {@code -Dspark.…} or {@code --conf},
 * stays, except for the serialiser.
 */
final class SparkSettings {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String DRIVER_HOST = "spark.driver.host";
  private static final String MASTER = "spark.master";

  private SparkSettings() {}

  static SparkConf of(String given) {
    SparkConf conf = new SparkConf();
    boolean hasOwnAddress = conf.contains(DRIVER_HOST) || System.getenv("SPARK_LOCAL_IP") != null;
    String master = given;
    if (!MasterCheck.isSubmitted()) {
      MasterCheck.requireUsable(master, hasOwnAddress);
      if (!MasterCheck.isLocal(master)) {
        conf.setIfMissing(
            "spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkSettings.class)));
      }
    } else if (given.equals(MasterCheck.SUBMITTED)) {
      master = conf.get(MASTER);
    }
    conf.set(MASTER, master).setIfMissing("spark.app.name", "graft");
    // Kryo gains nothing on arrays of bytes, and limits a task's result to 64 MB by default.
    conf.set("spark.serializer", JavaSerializer.class.getName());
    if (!hasOwnAddress && MasterCheck.isOnLoopback(master)) {
      conf.set(DRIVER_HOST, LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    return conf.setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // Shards that start in one place would otherwise all be drawn back to it.
        .setIfMissing("spark.shuffle.reduceLocality.enabled", "false")
        // Executors that join late must soon be known as places for the second copy.
        .setIfMissing("spark.storage.cachedPeersTtl", "1000")
        // In local mode the executor is this process, which has a partial answer to give.
        .setIfMissing(
            "spark.executor.killOnFatalError.depth", MasterCheck.isLocal(master) ? "0" : "5");
  }
}
