package graft.api;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The default listener. Starting SLF4J is slow, so nothing else here refers to it. */
final class Slf4jListener implements Listener {
  private static final Logger LOGGER = LoggerFactory.getLogger("graft");
  static final Listener INSTANCE = new Slf4jListener();

  private Slf4jListener() {}

  @Override
  public void warning(Problem warning) {
    LOGGER.warn("{}", warning);
  }

  @Override
  public void progress(String description) {
    LOGGER.debug("{}", description);
  }

  @Override
  public void log(String message) {
    LOGGER.debug("{}", message);
  }
}
