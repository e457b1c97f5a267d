package graft.internal.interpreter.cli;

import graft.api.Options;

/** The flags for jobs that are too large for one machine, or too long to lose. */
final class ClusterOptions {
  private final Flag spark;
  private final Flag checkpoint;

  ClusterOptions(Flags flags) {
    spark =
        flags.text(
            24,
            "--spark",
            "MASTER",
            "Work on a Spark cluster, such as local[2] or spark://HOST:7077.");
    checkpoint =
        flags.text(
            25,
            "--checkpoint",
            "DIR",
            "Keep the progress in this folder, and go on from what is there.");
  }

  Options apply(Options given) {
    Options options = spark.isSet() ? given.withSpark(spark.given()) : given;
    if (checkpoint.isSet() && checkpoint.given().isEmpty()) {
      throw Usage.error("--checkpoint takes the name of a folder");
    }
    return checkpoint.isSet() ? options.withCheckpoint(Usage.path(checkpoint.given())) : options;
  }
}
