package graft.internal.interpreter.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NameTableTest {
  @Test
  void agreesWithAMap() {
    agreesWithAMap("", 5000);
    agreesWithAMap("n", 40_000);
    agreesWithAMap("a1_", 400_000);
  }

  private static void agreesWithAMap(String stem, int range) {
    Random random = new Random(1);
    NameTable table = new NameTable();
    Map<String, Integer> plain = new HashMap<>();
    for (int i = 0; i < 30_000; i++) {
      String start =
          i > 0 && random.nextInt(4) == 0
              ? List.of("é", stem + "0", stem + "12345", stem + "-").get(random.nextInt(4))
              : stem;
      String name = i == 9 ? "" : i == 10 ? stem : start + random.nextInt(range);
      assertThat(table.find(name)).isEqualTo(plain.getOrDefault(name, -1));
      plain.putIfAbsent(name, plain.size());
      assertThat(table.intern(name)).isEqualTo(plain.get(name));
    }
    assertThat(table.size()).isEqualTo(plain.size());
    plain.forEach((name, number) -> assertThat(table.name(number)).isEqualTo(name));
  }
}
