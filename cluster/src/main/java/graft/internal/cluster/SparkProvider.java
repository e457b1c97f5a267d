package graft.internal.cluster;

import graft.internal.interpreter.remote.Cluster;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.limit.Budget;
import java.util.function.Consumer;

/** The entry to this module. It can be loaded without Spark, and says so if that is missing. */
public final class SparkProvider implements Cluster.Provider {
  @Override
  public Cluster connect(
      String master, Budget budget, Consumer<String> log, Consumer<Diagnostic> warnings) {
    try {
      return new SparkCluster(SparkConnection.open(master, budget, log), warnings);
    } catch (NoClassDefFoundError withoutSpark) {
      throw MasterCheck.refusal(
          "--spark needs Spark's jars on the class path; start this jar with spark-submit");
    }
  }
}
