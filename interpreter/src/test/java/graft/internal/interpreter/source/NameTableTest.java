package graft.internal.interpreter.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NameTableTest {
  @Test
  void agreesWithAMap() {
    Random random = new Random(1);
    NameTable table = new NameTable();
    Map<String, Integer> plain = new HashMap<>();
    for (int i = 0; i < 30_000; i++) {
      String name = i == 9 ? "" : "é".repeat(random.nextInt(3)) + random.nextInt(5000);
      assertThat(table.find(name)).isEqualTo(plain.getOrDefault(name, -1));
      plain.putIfAbsent(name, plain.size());
      assertThat(table.intern(name)).isEqualTo(plain.get(name));
    }
    assertThat(table.size()).isEqualTo(plain.size());
    plain.forEach((name, number) -> assertThat(table.name(number)).isEqualTo(name));
  }
}
