package graft.internal.interpreter.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which file a path leads to, however it is spelt and whether or not the file exists. */
final class FileIdentity {
  private static final int MOST_LINKS = 40;

  private FileIdentity() {}

  /** Equal for the same file or folder. Null for a device or a pipe, which nothing replaces. */
  static @Nullable Object of(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.isOther() ? null : file.fileKey() != null ? file.fileKey() : path.toRealPath();
    } catch (IOException missing) {
      Path place = resolve(path);
      if (Files.exists(place)) {
        return of(place);
      }
      Path folder = place.getParent();
      Object around = folder == null || !Files.exists(folder) ? null : of(folder);
      return around == null ? place : List.of(around, place.getFileName());
    }
  }

  /** The path without links and dots. Unlike {@link Path#toRealPath}, it need not exist. */
  static Path resolve(Path path) {
    Path rest = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path followed = followFirstLink(rest);
      if (followed == null) {
        break;
      }
      rest = followed;
    }
    return rest.normalize();
  }

  private static @Nullable Path followFirstLink(Path absolute) {
    Path at = absolute.getRoot();
    Path target = null;
    for (Path name : absolute) {
      if (target != null) {
        target = target.resolve(name);
      } else if (at != null) {
        at = at.resolve(name).normalize();
        target = linkTarget(at);
      }
    }
    return target;
  }

  private static @Nullable Path linkTarget(Path path) {
    try {
      return Files.isSymbolicLink(path) ? path.resolveSibling(Files.readSymbolicLink(path)) : null;
    } catch (IOException gone) {
      return null;
    }
  }
}
