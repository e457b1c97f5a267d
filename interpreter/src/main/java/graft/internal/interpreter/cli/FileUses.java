package graft.internal.interpreter.cli;

import graft.api.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files that one command line reads and writes, by {@link FileIdentity}. It refuses, before any
 * work, a line that would write over a file that it reads, or write one file twice. A flag takes
 * part through its {@link Flag#access}.
 */
final class FileUses {
  private static final String OUTPUT = "-o";
  private static final String GRAPH = "the input graph";

  /** A file under the name that the user knows, and the flag that writes it. */
  private record Written(String flag, String name) {}

  private final Map<Object, Written> written = new HashMap<>();

  /** What a message calls each file that is read. */
  private final Map<Object, String> read = new HashMap<>();

  private boolean replacesInput;

  /** Takes in all that the flags name. */
  void add(Subcommand command, Session session) {
    List<Flag> folders = new ArrayList<>();
    for (Flag flag : command.flags.options) {
      if (flag.isSet() && flag.access() == Flag.Access.WRITES_FOLDER) {
        folders.add(flag);
      } else if (flag.isSet() && flag.access() == Flag.Access.WRITES && !flag.given().equals("-")) {
        if (Usage.namesFolder(flag.given())) {
          folders.add(flag);
        } else {
          addWritten(flag.names.get(0), flag.given());
        }
      }
    }
    if (written.isEmpty() && folders.isEmpty()) {
      return;
    }
    addInputs(command, session);
    refuseStandardOutput(command, session);
    for (Flag flag : folders) {
      addFolder(flag);
    }
  }

  /** Whether {@code -o} names the input graph, which only a finished command may replace. */
  boolean replacesInput() {
    return replacesInput;
  }

  void addImports(List<Path> imports) {
    for (Path file : imports) {
      addRead(file, "the imported file " + file, false);
    }
  }

  /** The flag may write any file of the folder whose name matches. */
  void addSeries(String flag, Path folder, Pattern names) {
    Object identity = FileIdentity.of(folder);
    for (Written other : written.values()) {
      Path place = FileIdentity.resolve(Path.of(other.name()));
      if (!other.flag().equals(flag)
          && names.matcher(String.valueOf(place.getFileName())).matches()
          && Objects.equals(identity, FileIdentity.of(place.resolveSibling("")))) {
        throw writtenTwice(other, flag);
      }
    }
    String[] present = FileIdentity.resolve(folder).toFile().list();
    for (String name : present == null ? new String[0] : present) {
      if (names.matcher(name).matches()) {
        addWritten(flag, folder.resolve(name).toString());
      }
    }
  }

  private void addInputs(Subcommand command, Session session) {
    List<Flag> all = new ArrayList<>(command.flags.parameters);
    all.addAll(command.flags.options);
    for (Flag flag : all) {
      String role = role(flag);
      for (String name : flag.access() == Flag.Access.READS ? flag.all() : List.<String>of()) {
        boolean piped = name.equals("-");
        addRead(
            piped ? session.inFile() : Usage.path(name),
            role + (piped ? " on standard input" : " " + name),
            role.equals(GRAPH) && command.mayReplaceInput());
      }
    }
  }

  private static String role(Flag flag) {
    if (!flag.names.isEmpty()) {
      return "the " + flag.names.get(0) + " file";
    }
    return flag.label.equals("FILE")
        ? "the program"
        : flag.label.contains("|") ? "the input" : GRAPH;
  }

  private void addRead(@Nullable Path file, String description, boolean replaceable) {
    Object identity = file != null && Files.isRegularFile(file) ? FileIdentity.of(file) : null;
    if (identity != null) {
      read.putIfAbsent(identity, description);
      Written writer = written.get(identity);
      if (writer != null && !(replaceable && writer.flag().equals(OUTPUT))) {
        throw replaced(writer, description);
      }
      replacesInput |= writer != null;
    }
  }

  private void addWritten(String flag, String name) {
    Object identity = FileIdentity.of(Usage.path(name));
    if (identity != null) {
      Written file = new Written(flag, name);
      refuseOtherUse(identity, file);
      written.put(identity, file);
    }
  }

  private void addFolder(Flag flag) {
    String name = flag.names.get(0);
    Path folder = Usage.path(flag.given());
    // Missing folders are made, so none on the way may be a file of this command.
    for (Path above = FileIdentity.resolve(folder); above != null; above = above.getParent()) {
      refuseOtherUse(FileIdentity.of(above), new Written(name, flag.given()));
    }
    if (flag.access() == Flag.Access.WRITES_FOLDER) {
      addSeries(name, folder, Pattern.compile(namesWrittenBy(name), Pattern.DOTALL));
    }
  }

  private static String namesWrittenBy(String flag) {
    return switch (flag) {
      case "--checkpoint" -> ".*\\.(checkpoint|shard)|\\.lock";
      case "--smtlib" -> "query-[0-9]+\\.smt2";
      default -> ".*";
    };
  }

  private void refuseOtherUse(@Nullable Object identity, Written file) {
    String input = read.get(identity);
    Written other = written.get(identity);
    if (input != null) {
      throw replaced(file, input);
    } else if (other != null && !other.flag().equals(file.flag())) {
      throw writtenTwice(other, file.flag());
    }
  }

  /** A file that is renamed over the one that the shell has opened takes what was printed away. */
  private void refuseStandardOutput(Subcommand command, Session session) {
    Path out = session.outFile();
    Written file = out == null ? null : written.get(FileIdentity.of(out));
    if (file == null || Usage.namesDescriptor(file.name())) {
      return;
    }
    boolean printsNothing =
        file.flag().equals(OUTPUT) && command.mayReplaceInput() && !command.common.json.isSet();
    if (!printsNothing) {
      throw writtenTwice(file, "standard output");
    }
  }

  private static BadInputException replaced(Written file, String input) {
    return new BadInputException(
        file.name(), file.flag() + " would replace " + input + "; give it another name");
  }

  private static BadInputException writtenTwice(Written file, String other) {
    return new BadInputException(
        file.name(),
        file.flag() + " and " + other + " would both write this file; give each a name of its own");
  }
}
