package graft.internal.cluster;

import graft.internal.interpreter.remote.Cluster;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.limit.Budget;
import java.util.function.Consumer;

/** The entry to this module. It uses no class of Spark's before Spark's logging is settled. */
public final class SparkProvider implements Cluster.Provider {
  private static final String LOGGING = "log4j2.configurationFile";

  @Override
  public Cluster connect(
      String master, Budget budget, Consumer<String> log, Consumer<Diagnostic> warnings) {
    if (!Masters.isSubmitted() && System.getProperty(LOGGING) == null) {
      System.setProperty(
          LOGGING, String.valueOf(SparkProvider.class.getResource("quiet.properties")));
    }
    try {
      return new SparkCluster(Connection.open(master, budget, log), warnings);
    } catch (NoClassDefFoundError withoutSpark) {
      throw new BadInput(
          Diagnostic.error(
              "",
              "--spark needs Spark's jars on the class path; start this jar with spark-submit"));
    }
  }
}
