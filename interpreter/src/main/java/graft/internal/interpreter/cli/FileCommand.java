package graft.internal.interpreter.cli;

import graft.api.BadInputException;
import graft.api.GraftFile;
import graft.api.Options;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** A command that loads rules and programs from a file, which is its first parameter. */
abstract class FileCommand extends Subcommand {
  private final Flag reflectRoots =
      flags.toggle(80, "--reflect-roots", "In GP 2 rules, a node without (R) matches no root.");

  FileCommand(String name, String description, String... examples) {
    super(name, description, examples);
  }

  GraftFile load(String file, Options options) {
    refuseSwapped(file);
    GraftFile loaded;
    try {
      loaded = GraftFile.load(Usage.path(file), options.withReflectRoots(reflectRoots.isSet()));
    } catch (BadInputException e) {
      if (namesGraph(file)) {
        remedy =
            "the first argument of %s is the program, and %s is named like a graph"
                .formatted(name, file);
      }
      throw e;
    }
    files.addImports(loaded.imports());
    refuseGraphName(loaded);
    return loaded;
  }

  private List<String> arguments() {
    List<String> given = new ArrayList<>();
    for (Flag parameter : flags.parameters) {
      given.addAll(parameter.all());
    }
    return given;
  }

  private void refuseGraphName(GraftFile loaded) {
    List<String> declared = loaded.graphNames();
    for (String given : arguments()) {
      if (declared.contains(given) && !Files.exists(Usage.path(given))) {
        throw new BadInputException(
            given, "no such file; for the declared graph, give --graph " + given);
      }
    }
  }

  private void refuseSwapped(String first) {
    List<String> given = arguments();
    for (int i = 1; i < given.size() && !Usage.namesProgram(first); i++) {
      // With --from, a graph may have any extension.
      if (Usage.namesProgram(given.get(i)) && (namesGraph(first) || !flags.isSet("--from"))) {
        given.add(0, given.remove(i));
        String line = "graft " + name + " " + String.join(" ", given);
        throw Usage.error("the arguments are swapped; the program comes first: " + line);
      }
    }
  }

  private static boolean namesGraph(String file) {
    return file.equals("-") || Usage.formatOf(file) != null;
  }
}
