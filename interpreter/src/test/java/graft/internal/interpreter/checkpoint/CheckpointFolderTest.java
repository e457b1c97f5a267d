package graft.internal.interpreter.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFolderTest {
  private static final JobIdentity JOB = new JobIdentity("explore", "program", "input");

  @TempDir Path folder;
  private final AtomicLong now = new AtomicLong();

  /** Takes a share of the time so far to save, as a growing state space does. */
  private final class Growing implements Stored {
    private long value;

    @Override
    public void save(Encoder out) {
      now.addAndGet(10 + now.get() / 50);
      out.count(value);
    }

    @Override
    public void restore(Decoder in) {
      value = in.count();
    }
  }

  @Test
  void aKillAtTheWorstMomentLosesAtMostASecondOrATenth() {
    try (CheckpointFolder open = CheckpointFolder.open(folder, JOB, now::get)) {
      Checkpoint checkpoint = open.checkpoint("explore");
      int saves = 0;
      for (long safe = 0; now.get() < 3_600_000; safe = now.get(), saves++) {
        now.addAndGet(checkpoint.millisLeft());
        checkpoint.save(new Growing());
        assertThat(now.get() - safe).isLessThanOrEqualTo(Math.max(1000, now.get() / 10));
      }
      assertThat(saves).isLessThan(120);
    }
  }

  @Test
  void aJobThatGoesOnKeepsItsStateAndItsAge() {
    Growing state = new Growing();
    try (CheckpointFolder open = CheckpointFolder.open(folder, JOB, now::get)) {
      now.set(100_000);
      state.value = 7;
      open.checkpoint("explore").part(1, 2).save(state);
    }
    try (CheckpointFolder open = CheckpointFolder.open(folder, JOB, () -> 0)) {
      Growing restored = new Growing();
      assertThat(open.checkpoint("explore").part(1, 3).restore(restored)).isFalse();
      assertThat(open.checkpoint("explore").part(1, 2).restore(restored)).isTrue();
      assertThat(restored.value).isEqualTo(7);
      assertThat(open.checkpoint("explore").millisLeft()).isBetween(5000L, 10_000L);
    }
  }

  @Test
  void everyChangedByteAndEveryCutIsRefused() throws IOException {
    try (CheckpointFolder open = CheckpointFolder.open(folder, JOB)) {
      open.checkpoint("explore").save(new Growing());
    }
    for (String name : List.of("job.checkpoint", "explore.checkpoint")) {
      Path file = folder.resolve(name);
      byte[] intact = Files.readAllBytes(file);
      for (int at = 0; at < intact.length; at++) {
        byte[] changed = intact.clone();
        changed[at] ^= 0x41;
        for (byte[] damaged :
            List.of(
                changed,
                Arrays.copyOf(intact, at),
                Arrays.copyOf(intact, intact.length + 1 + at))) {
          Files.write(file, damaged);
          assertThatThrownBy(() -> CheckpointFolder.open(folder, JOB))
              .isInstanceOf(BadInput.class)
              .hasMessageContaining(name)
              .hasMessageFindingMatch("is damaged|has format version");
          assertThat(file).hasBinaryContent(damaged);
        }
      }
      Files.write(file, intact);
    }
  }

  @Test
  void aFolderServesOneJobAtATime() {
    try (CheckpointFolder open = CheckpointFolder.open(folder, JOB)) {
      assertThatThrownBy(() -> CheckpointFolder.open(open.path().resolve("."), JOB))
          .hasMessageContaining("in use");
    }
    CheckpointFolder.open(folder, JOB).close();
  }

  @Test
  void aNewFolderIsLockedBeforeItIsMarked() throws IOException {
    try (FileChannel other =
        FileChannel.open(
            folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      other.lock();
      assertThatThrownBy(() -> CheckpointFolder.open(folder, JOB)).hasMessageContaining("in use");
    }
    assertThat(folder.resolve("job.checkpoint")).doesNotExist();
  }

  @Test
  void theDraftOfAKilledJobIsPassedOverAndThenRemoved() throws IOException {
    Path draft = Files.writeString(folder.resolve(".graft-1.tmp"), "half");
    try (CheckpointFolder open = CheckpointFolder.open(folder, JOB)) {
      open.checkpoint("explore").save(new Growing());
    }
    assertThat(draft).doesNotExist();
  }
}
