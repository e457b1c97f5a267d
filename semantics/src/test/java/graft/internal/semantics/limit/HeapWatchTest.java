package graft.internal.semantics.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;

class HeapWatchTest {
  /** When the watch first gives up on a job of a minute, or -1. */
  private static long alarm(LongToDoubleFunction used, double collecting) {
    HeapWatch watch = new HeapWatch();
    for (long millis = 0; millis < 60_000; millis += 100) {
      if (watch.observe(millis, used.applyAsDouble(millis), (long) (collecting * millis))) {
        return millis;
      }
    }
    return -1;
  }

  @Test
  void collectionsThatFreeNothingEndTheJobWithinSeconds() {
    assertThat(alarm(millis -> millis < 10_000 ? 0.3 : 0.98, 0.97)).isBetween(11_000L, 14_000L);
  }

  @Test
  void aFullHeapIsFineWhileTheWorkGoesOn() {
    assertThat(alarm(millis -> 0.98, 0.5)).isEqualTo(-1);
  }

  @Test
  void longCollectionsAreFineIfTheyMakeRoom() {
    assertThat(alarm(millis -> millis % 1500 == 0 ? 0.6 : 0.98, 0.97)).isEqualTo(-1);
  }
}
