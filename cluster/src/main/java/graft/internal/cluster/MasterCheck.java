package graft.internal.cluster;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Refuses a master that is sure to fail, which Spark would take a minute and a stack trace to do.
 */
final class MasterCheck {
  /** Stands for the master that {@code spark-submit} was given. */
  static final String SUBMITTED = "submit";

  private static final String STANDALONE = "spark://";
  private static final Pattern LOCAL =
      Pattern.compile("local(\\[([1-9]\\d{0,3}|\\*)(\\s*,\\s*\\d{1,3})?])?");
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");
  private static final int CONNECT_MILLIS = 5000;

  private MasterCheck() {}

  static boolean isSubmitted() {
    return System.getProperty("SPARK_SUBMIT") != null;
  }

  static boolean isLocal(String master) {
    return LOCAL.matcher(master).matches();
  }

  /** Whether its executors can reach a driver that is bound to loopback. */
  static boolean isOnLoopback(String master) {
    return isLocal(master)
        || (master.startsWith(STANDALONE)
            && addresses(master).stream()
                .allMatch(address -> LOOPBACK.matcher(address.getHost()).matches()));
  }

  /** For a process that {@code spark-submit} has not set up. */
  static void requireUsable(String master, boolean hasOwnAddress) {
    if (isLocal(master)) {
      return;
    } else if (!master.startsWith(STANDALONE)) {
      throw unknown(master);
    } else if (!isOnLoopback(master) && !hasOwnAddress) {
      throw refusal(
          "Graft binds to loopback, where the executors of "
              + master
              + " cannot reach it; set SPARK_LOCAL_IP to this machine's address, or use spark-submit");
    } else if (addresses(master).stream().noneMatch(MasterCheck::answers)) {
      throw refusal("no Spark master answers at " + master);
    }
  }

  private static List<URI> addresses(String master) {
    List<URI> addresses = new ArrayList<>();
    for (String address : master.substring(STANDALONE.length()).split(",", -1)) {
      try {
        URI uri = new URI(STANDALONE + address);
        if (uri.getHost() == null || uri.getPort() < 1 || uri.getPort() > Character.MAX_VALUE) {
          throw unknown(master);
        }
        addresses.add(uri);
      } catch (URISyntaxException e) {
        throw unknown(master);
      }
    }
    return addresses;
  }

  private static boolean answers(URI address) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLIS);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static BadInput unknown(String master) {
    return refusal(
        "--spark takes local[N], spark://HOST:PORT or, under spark-submit, '"
            + SUBMITTED
            + "'; not '"
            + master
            + "'");
  }

  static BadInput refusal(String message) {
    return new BadInput(Diagnostic.error("", message));
  }
}
