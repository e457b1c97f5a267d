package graft.internal.cluster;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.source.BadInput;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.Test;

class MasterCheckTest {
  @Test
  void aMasterThatIsSureToFailIsRefused() throws IOException {
    for (String master :
        List.of(
            "",
            "locl",
            "local[0]",
            "yarn",
            "submit",
            "spark://",
            "spark://localhost",
            "spark://localhost:99999")) {
      assertThatThrownBy(() -> MasterCheck.requireUsable(master, false))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("--spark takes");
    }
    // This is refused by its name alone, before any look-up.
    assertThatThrownBy(() -> MasterCheck.requireUsable("spark://master.invalid:7077", false))
        .hasMessageContaining("SPARK_LOCAL_IP");
    String master;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      master = "spark://127.0.0.1:" + socket.getLocalPort();
      MasterCheck.requireUsable(master, false);
    }
    assertThatThrownBy(() -> MasterCheck.requireUsable(master, false))
        .hasMessageContaining("no Spark master answers");
  }
}
