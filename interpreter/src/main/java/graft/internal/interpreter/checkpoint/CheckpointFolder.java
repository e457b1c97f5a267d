package graft.internal.interpreter.checkpoint;

import graft.internal.interpreter.source.AtomicFile;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder of one job's {@link Checkpoint}s, a file for each. The file {@code job.checkpoint}
 * marks it as that job's, and {@code .lock} is locked while the job runs. Nothing is changed before
 * every file has been verified.
 */
public final class CheckpointFolder implements AutoCloseable {
  private static final String SUFFIX = ".checkpoint";
  private static final String MARKER = "job" + SUFFIX;
  private static final String LOCK = ".lock";

  /** Closing any channel to a file ends the locks that the process has on it. */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final JobIdentity identity;
  private final LongSupplier clock;
  private final Set<String> present = ConcurrentHashMap.newKeySet();
  private final Path realPath;
  private @Nullable FileChannel lock;

  /** The reading of the clock at which the job would have started, had it never been broken off. */
  private long origin;

  private boolean draftsDeleted;
  private volatile boolean closed;

  private CheckpointFolder(Path folder, Path realPath, JobIdentity identity, LongSupplier clock) {
    this.folder = folder;
    this.realPath = realPath;
    this.identity = identity;
    this.clock = clock;
    origin = clock.getAsLong();
  }

  /**
   * Makes the folder if need be. One that is damaged, another job's or in use is {@link BadInput}.
   */
  public static CheckpointFolder open(Path folder, JobIdentity identity) {
    return open(folder, identity, () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
  }

  static CheckpointFolder open(Path folder, JobIdentity identity, LongSupplier clock) {
    try {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw refusal(folder, "--checkpoint takes a folder, and this is a file");
      }
      Path realPath =
          (Files.exists(folder) ? folder : Files.createDirectories(folder)).toRealPath();
      if (!IN_USE.add(realPath)) {
        throw inUse(folder);
      }
      CheckpointFolder opened = new CheckpointFolder(folder, realPath, identity, clock);
      try {
        opened.lockAndVerify();
      } catch (IOException | RuntimeException e) {
        opened.close();
        throw e;
      }
      return opened;
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  private void lockAndVerify() throws IOException {
    if (!Files.exists(folder.resolve(LOCK))) {
      verify();
    }
    lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!acquire(lock)) {
      throw inUse(folder);
    }
    origin -= verify();
    if (!present.contains(MARKER)) {
      file(MARKER).write(0, out -> {});
    }
  }

  /** Returns the milliseconds that the job has had. */
  private long verify() throws IOException {
    List<String> names = names();
    if (!names.contains(MARKER)
        && !names.stream().allMatch(name -> name.startsWith(".") || name.equals("lost+found"))) {
      throw refusal(
          folder,
          "the folder is not empty, and lacks the file "
              + MARKER
              + " of a checkpoint; give a new or empty folder");
    }
    present.clear();
    names.stream()
        .filter(name -> name.endsWith(SUFFIX) && !name.startsWith("."))
        .forEach(present::add);
    return present.stream().sorted().mapToLong(name -> file(name).verify()).max().orElse(0);
  }

  private static boolean acquire(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException unsupported) {
      // Some network file systems have no locks.
      return true;
    }
  }

  public Path path() {
    return folder;
  }

  public JobIdentity identity() {
    return identity;
  }

  /** Whether this machine sees the folder of a checkpoint at the path. */
  public static boolean isVisible(Path folder) {
    return Files.exists(folder.resolve(MARKER));
  }

  /** The name must be fit for a file. The checkpoint's clock starts now. */
  public Checkpoint checkpoint(String name) {
    return new FileCheckpoint(name);
  }

  /** Deletes the files whose names pass the test. */
  public void delete(Predicate<String> test) {
    try {
      for (String name : names()) {
        if (test.test(name)) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  @Override
  public void close() {
    closed = true;
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      throw unusable(folder, e);
    } finally {
      IN_USE.remove(realPath);
    }
  }

  /** Removes the drafts of a process that was killed while it wrote. */
  private synchronized void deleteDrafts() {
    if (!draftsDeleted) {
      draftsDeleted = true;
      delete(AtomicFile::isDraft);
    }
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
  }

  private CheckpointFile file(String name) {
    return new CheckpointFile(folder.resolve(name), identity);
  }

  private static BadInput inUse(Path folder) {
    return refusal(folder, "the checkpoint is in use by a job that is still running");
  }

  private static BadInput unusable(Path folder, IOException e) {
    return refusal(
        folder,
        "cannot keep a checkpoint here: "
            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
  }

  private static BadInput refusal(Path folder, String message) {
    return new BadInput(Diagnostic.error(folder.toString(), message));
  }

  private final class FileCheckpoint implements Checkpoint {
    private final String stem;
    private final String name;
    private volatile long deadline;

    FileCheckpoint(String stem) {
      this.stem = stem;
      name = stem + SUFFIX;
      scheduleSave(0);
    }

    private void scheduleSave(long cost) {
      long now = clock.getAsLong();
      deadline = now + SaveSchedule.interval(now - origin, cost);
    }

    @Override
    public long millisLeft() {
      return deadline - clock.getAsLong();
    }

    @Override
    public boolean exists() {
      return present.contains(name);
    }

    @Override
    public void save(Stored state) {
      // A thread that a finished check has abandoned may still get here.
      if (!closed) {
        long start = clock.getAsLong();
        deleteDrafts();
        file(name).write(start - origin, state::save);
        present.add(name);
        scheduleSave(clock.getAsLong() - start);
      }
    }

    @Override
    public boolean restore(Stored state) {
      if (!exists()) {
        return false;
      }
      long start = clock.getAsLong();
      file(name)
          .read(
              in -> {
                state.restore(in);
                return state;
              });
      scheduleSave(clock.getAsLong() - start);
      return true;
    }

    @Override
    public Checkpoint part(int... numbers) {
      // A position may have more choices than a file's name has room for.
      return new FileCheckpoint(
          stem
              + "-"
              + UUID.nameUUIDFromBytes(Encoder.bytesOf(out -> out.ints(numbers, numbers.length))));
    }

    @Override
    public void discard() {
      present.remove(name);
      delete(name::equals);
    }
  }
}
