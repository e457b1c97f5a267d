package graft.internal.interpreter.cli;

import graft.api.BadInputException;
import graft.api.CrossCheckException;
import graft.api.LimitException;
import graft.api.Options;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses a command line, runs it, and turns every way in which that can end into an exit code. */
final class Dispatcher {
  static final List<String> COMMANDS =
      List.of(
          "run", "explore", "eval", "check", "prove", "wlp", "translate", "iso", "convert", "draw");

  private final Session session;

  Dispatcher(Session session) {
    this.session = session;
  }

  int dispatch(String[] args) {
    return session.finish(attempt(args));
  }

  private int attempt(String[] args) {
    try {
      return execute(args);
    } catch (BadInputException e) {
      return refused(e, null);
    } catch (LimitException e) {
      return stopped(e);
    } catch (OutOfMemoryError e) {
      return stopped(new LimitException(Session.OUT_OF_MEMORY));
    } catch (CrossCheckException e) {
      session.err().print(e.getMessage());
      return Exit.FAULT;
    } catch (RuntimeException | Error e) {
      PrintStream err = session.err();
      err.println("graft: internal error: " + Usage.printable(e.toString()));
      err.println("This is a fault of Graft's own. With -v, the log shows where it arose.");
      session.logFault(e);
      return Exit.FAULT;
    }
  }

  private int refused(BadInputException refusal, @Nullable String remedy) {
    refusal.problems().forEach(session::warning);
    if (remedy != null) {
      session.note(remedy);
    }
    return Exit.BAD_INPUT;
  }

  private int stopped(LimitException limit) {
    session.stopped(limit);
    return Exit.NO_VERDICT;
  }

  private int execute(String[] args) {
    if (args.length == 0) {
      overview(session.err());
      return Exit.BAD_INPUT;
    }
    List<String> rest = new ArrayList<>(List.of(args));
    String first = rest.remove(0);
    switch (first) {
      case "--version", "-V" -> session.out().println(version());
      case "--help", "-h", "help" -> {
        if (rest.isEmpty()) {
          overview(session.out());
        } else {
          new PicocliParser(command(rest.get(0))).help(session.out());
        }
      }
      default -> {
        return execute(command(first), rest);
      }
    }
    return Exit.HOLDS;
  }

  private int execute(Subcommand command, List<String> args) {
    if (!command.flags.readPlain(args)) {
      new PicocliParser(command).read(args);
    }
    if (command.common.help.isSet()) {
      new PicocliParser(command).help(session.out());
      return Exit.HOLDS;
    }
    if (command.common.version.isSet()) {
      session.out().println(version());
      return Exit.HOLDS;
    }
    Options options = session.configure(command.common);
    session.log(command.name + " " + args);
    try {
      command.files.add(command, session);
      int exit = command.execute(session, options);
      session.log("exit " + exit);
      return exit;
    } catch (BadInputException e) {
      return refused(e, command.remedy);
    }
  }

  static Subcommand command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "explore" -> new ExploreCommand();
      case "eval" -> new EvalCommand();
      case "check" -> new CheckCommand();
      case "prove" -> new ProveCommand();
      case "wlp" -> new WlpCommand();
      case "translate" -> new TranslateCommand();
      case "iso" -> new IsoCommand();
      case "convert" -> new ConvertCommand();
      case "draw" -> new DrawCommand();
      default ->
          throw Usage.error(
              (name.startsWith("-")
                      ? "the command must come before '" + name + "'"
                      : Usage.unknown("command", name, COMMANDS))
                  + "; see graft --help");
    };
  }

  private static void overview(PrintStream out) {
    out.println("Usage: graft COMMAND [OPTIONS] ARGUMENTS");
    out.println("Runs graph programs and checks their contracts.\n");
    for (String name : COMMANDS) {
      String description = command(name).description;
      out.println("  " + name + " ".repeat(10 - name.length()) + description);
    }
    out.println("\ngraft COMMAND --help lists the options of a command.");
    out.println(
        "Exit codes: 0 holds, 1 violated, 2 bad input, 3 no verdict, 4 Graft's fault, 5 fail.");
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "graft " + (version == null ? "(unpackaged)" : version);
  }
}
