package graft.api;

import graft.internal.interpreter.frontend.BreakAnalysis;
import graft.internal.interpreter.gp2.Gp2;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Declarations.Declared;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Triples;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the programs that a call works on. */
final class ProgramSelection {
  private ProgramSelection() {}

  /**
   * The named program; else the file's {@code main}, {@code Main} or only program; else the like
   * among imports.
   */
  static Program one(Declarations file, Options options) {
    return startable(file, options.values.program != null ? options.values.program : usual(file));
  }

  /** The named program, or else every triple of the file, for a command that wants contracts. */
  static List<Program> triples(String command, Declarations file, Options options) {
    String path = file.file();
    if (Loader.isGp2(path)) {
      throw new BadInputException(
          path,
          "a GP 2 file has no contracts; "
              + command
              + " a .graft file beside it, such as: import \""
              + Path.of(path).getFileName()
              + "\" program main requires true ensures true { Main }");
    }
    if (options.values.program != null) {
      Program program = startable(file, options.values.program);
      if (!Triples.reachesContract(program)) {
        throw new BadInputException(
            path, "program '" + program.name() + "' has no contract to " + command);
      }
      return List.of(program);
    }
    List<Program> triples =
        own(file.programs()).values().stream().filter(Triples::isTriple).toList();
    if (triples.isEmpty()) {
      throw new BadInputException(
          path,
          "nothing to " + command + ": no program has requires, ensures, invariant or assert");
    }
    return triples;
  }

  /** What a file itself declares, without its imports. */
  static <T> Map<String, T> own(Map<String, Declared<T>> all) {
    Map<String, T> own = new LinkedHashMap<>();
    for (Map.Entry<String, Declared<T>> entry : all.entrySet()) {
      if (!entry.getValue().imported()) {
        own.put(entry.getKey(), entry.getValue().value());
      }
    }
    return own;
  }

  private static Program startable(Declarations file, String name) {
    Program program = ApiErrors.declared(file, "program", file.programs(), name);
    if (new BreakAnalysis().escapeFrom(program)) {
      throw new BadInputException(file.file(), BreakAnalysis.needsLoop(program, false));
    }
    return program;
  }

  private static String usual(Declarations file) {
    Set<String> own = own(file.programs()).keySet();
    Set<String> names = own.isEmpty() ? file.programs().keySet() : own;
    if (names.size() == 1) {
      return names.iterator().next();
    } else if (file.programs().containsKey("main")) {
      return "main";
    } else if (names.contains(Gp2.MAIN)) {
      return Gp2.MAIN;
    }
    throw new BadInputException(
        file.file(),
        names.isEmpty()
            ? "the file has no program"
            : "there is no program 'main'; choose one with --program: "
                + Phrases.list(List.copyOf(names)));
  }
}
