package graft.internal.interpreter.cli;

import graft.api.BadInputException;
import graft.api.GraphFormat;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the values of flags and arguments, and words the errors. */
final class Usage {
  private static final int SHORT_FLAG = 2;
  private static final int LONGEST_WORD = 40;

  private Usage() {}

  static BadInputException error(String message) {
    return new BadInputException("", message);
  }

  static String unknown(String kind, String name, Collection<String> known) {
    String unknown = "unknown " + kind + " '" + name + "'";
    for (String word : known) {
      if (!Collections.disjoint(slips(word), slips(name))) {
        return unknown + " (did you mean '" + word + "'?)";
      }
    }
    return unknown;
  }

  /** The word, and each way to leave a letter out. Words that are one typo apart share one. */
  private static Set<String> slips(String typed) {
    String word =
        typed.substring(0, Math.min(typed.length(), LONGEST_WORD)).toLowerCase(Locale.ROOT);
    Set<String> slips = new HashSet<>(Set.of(word));
    for (int i = 0; word.length() > SHORT_FLAG && i < word.length(); i++) {
      slips.add(word.substring(0, i) + word.substring(i + 1));
    }
    return slips;
  }

  static BadInputException notOneOf(String flag, List<String> choices, String value) {
    return error(flag + " takes one of " + String.join(", ", choices) + ", not '" + value + "'");
  }

  /** The formats that {@code --from} or {@code --to} takes. */
  static List<String> formats(String flag) {
    return (flag.equals("--from") ? GraphFormat.readable() : GraphFormat.all())
        .stream().map(GraphFormat::toString).toList();
  }

  static GraphFormat format(String flag, String name) {
    try {
      return GraphFormat.named(name);
    } catch (BadInputException e) {
      throw notOneOf(flag, formats(flag), name);
    }
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(name, "not a file name: " + e.getReason());
    }
  }

  static boolean hasExtension(String name, String extension) {
    return name.regionMatches(
        true, name.length() - extension.length(), extension, 0, extension.length());
  }

  /** The extension with its dot, or the one before {@code .gz}; empty if there is none. */
  static String extension(String name) {
    int end = name.length() - (hasExtension(name, ".gz") ? ".gz".length() : 0);
    int dot = name.lastIndexOf('.', end - 1);
    return dot > name.lastIndexOf('/') + 1 ? name.substring(dot, end) : "";
  }

  /** The format that the file's extension stands for. */
  static @Nullable GraphFormat formatOf(String name) {
    try {
      // With a stem, since some formats have a name that is not an extension.
      return GraphFormat.named("stem" + extension(name));
    } catch (BadInputException unknown) {
      return null;
    }
  }

  static boolean namesProgram(String name) {
    return hasExtension(name, ".graft") || hasExtension(name, ".gp2");
  }

  static boolean namesFolder(String name) {
    return name.endsWith("/") || Files.isDirectory(path(name));
  }

  /** Whether the name is that of an open stream, which is written to and not replaced. */
  static boolean namesDescriptor(String name) {
    return name.startsWith("/dev/std") || name.startsWith("/dev/fd/") || name.startsWith("/proc/");
  }

  /** Control characters from a name must not reach a terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Refuses a file that is sure not to be written, before the work whose result would be lost. */
  static void requireWritable(String name) {
    Path file = path(name).toAbsolutePath();
    Path folder = file.getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new BadInputException(name, "cannot write: it is a folder");
    }
    if (name.endsWith("/")) {
      throw new BadInputException(name, "cannot write: it names a folder, and not a file");
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(name, "cannot write: its folder does not exist");
    }
    if (!Files.exists(file) && !Files.isSymbolicLink(file)
        ? !Files.isWritable(folder)
        : Files.isRegularFile(file) && !namesDescriptor(name) && !Files.isWritable(file)) {
      throw new BadInputException(name, "cannot write: permission denied");
    }
  }
}
