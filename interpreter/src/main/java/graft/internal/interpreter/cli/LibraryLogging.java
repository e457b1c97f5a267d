package graft.internal.interpreter.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.classic.util.DefaultJoranConfigurator;
import ch.qos.logback.core.joran.spi.ConsoleTarget;

/**
 * For a program that uses the command's jar as a library, and so gets its Logback. Without a
 * configuration, Logback would print every debug line to standard output. Only that jar lists this
 * class as a service.
 */
@ConfiguratorRank(ConfiguratorRank.FALLBACK)
public final class LibraryLogging extends DefaultJoranConfigurator {
  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    if (super.configure(loggers) != ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY) {
      Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
      root.setLevel(Level.INFO);
      root.addAppender(
          Logging.appender(
              loggers, "%level %logger: %message%n", ConsoleTarget.SystemErr.getStream()));
    }
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
