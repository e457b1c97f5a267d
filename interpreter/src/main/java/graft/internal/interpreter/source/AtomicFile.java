package graft.internal.interpreter.source;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a file so that it is either complete or as it was: into a neighbour, which is then
 * renamed. A symbolic link stays and its target is replaced, with the permissions that it had and,
 * where the process may set them, its owner and group. Devices, pipes and open descriptors cannot
 * be replaced, and are written directly.
 */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;
  private static final String DRAFT_PREFIX = ".graft-";
  private static final String DRAFT_SUFFIX = ".tmp";

  /** Writes the content; it may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Packs with gzip if the name ends in {@code .gz}. Any failure to write is {@link BadInput}. */
  public static void write(Path path, Content content) {
    boolean packed = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    store(path, packed ? out -> pack(content, out) : content, false);
  }

  /** For a file on whose strength others are deleted: even a new one outlasts a loss of power. */
  public static void writeDurably(Path path, Content content) {
    store(path, content, true);
  }

  /**
   * Whether a file of this name is the start of one that is being written, or never was in full.
   */
  public static boolean isDraft(String name) {
    return name.startsWith(DRAFT_PREFIX) && name.endsWith(DRAFT_SUFFIX);
  }

  private static void pack(Content content, OutputStream out) throws IOException {
    try (OutputStream packer = new GZIPOutputStream(out, 1 << 16)) {
      fill(packer, content);
    }
  }

  private static void store(Path path, Content content, boolean durable) {
    try {
      String absolute = path.toAbsolutePath().toString();
      if (absolute.equals("/dev/stdout") || absolute.equals("/dev/stderr")) {
        // Opening it again would start a second position in a file that the shell has opened.
        FileDescriptor open = absolute.endsWith("out") ? FileDescriptor.out : FileDescriptor.err;
        fill(new FileOutputStream(open), content);
        return;
      }
      if (Files.isDirectory(path)) {
        throw new IOException("it is a folder");
      }
      Path target = replaceable(path.toAbsolutePath());
      if (target != null) {
        replace(target, content, durable);
      } else {
        try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
          fill(out, content);
        }
      }
    } catch (IOException e) {
      throw refusal(path, e);
    } catch (UncheckedIOException e) {
      throw refusal(path, Objects.requireNonNull(e.getCause()));
    }
  }

  /** The regular file, old or new, at the end of the links; null for anything else. */
  private static @Nullable Path replaceable(Path start) throws IOException {
    Path path = start;
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = Objects.requireNonNull(path.getParent()).toRealPath();
      if (folder.startsWith("/proc") || folder.startsWith("/dev/fd")) {
        return null;
      }
      if (!Files.isSymbolicLink(path)) {
        return Files.exists(path) && !Files.isRegularFile(path) ? null : path;
      }
      path = folder.resolve(Files.readSymbolicLink(path));
    }
    throw new IOException("too many symbolic links");
  }

  private static void replace(Path target, Content content, boolean durable) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    String unique = Long.toHexString(new Random().nextLong());
    Path draft = Files.createFile(target.resolveSibling(DRAFT_PREFIX + unique + DRAFT_SUFFIX));
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        if (exists) {
          copyAccess(target, draft);
        }
        fill(out, content);
        out.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    if (exists || durable) {
      syncFolder(Objects.requireNonNull(target.getParent()));
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      // The group first: a user who may not give a file away may still choose among their groups.
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // The file then belongs to whoever wrote it.
    }
  }

  /** A rename is on the disk only once its folder is. */
  private static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a folder.
    }
  }

  private static void fill(OutputStream out, Content content) throws IOException {
    OutputStream buffered =
        new BufferedOutputStream(out, 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    content.writeTo(buffered);
    buffered.flush();
  }

  private static BadInput refusal(Path path, IOException e) {
    String cause;
    if (e instanceof NoSuchFileException) {
      cause = "its folder does not exist";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else {
      cause = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    }
    return new BadInput(path.toString(), "cannot write the file: " + cause);
  }
}
