package graft.internal.interpreter.cli;

import graft.internal.contracts.monitor.Disagreement;
import graft.internal.contracts.wlp.TooLarge;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.report.Reproducer;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs it, and turns every way in which that can end into an exit code. */
final class Dispatcher {
  private static final List<String> COMMANDS =
      List.of("run", "explore", "eval", "check", "wlp", "iso", "convert");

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
    } catch (BadInput e) {
      e.diagnostics().forEach(session::warn);
      return Exit.BAD_INPUT;
    } catch (Overflow e) {
      Location place = e.location();
      session.warn(
          new Diagnostic(true, place.file(), place.line(), place.column(), e.getMessage(), null));
      return Exit.BAD_INPUT;
    } catch (LimitReached e) {
      return stopped(e.reason());
    } catch (TooLarge e) {
      return stopped(e.reason());
    } catch (OutOfMemoryError e) {
      return stopped(Budget.OUT_OF_MEMORY);
    } catch (Disagreement e) {
      Reproducer.write(e, session.err());
      return Exit.FAULT;
    } catch (RuntimeException | Error e) {
      session.err().println("graft: internal error: " + Phrases.printable(e.toString()));
      session
          .err()
          .println("This is a fault of Graft's own. With -v, the log shows where it arose.");
      session.log("stack trace", e);
      return Exit.FAULT;
    }
  }

  private int stopped(String reason) {
    session.stopped(reason);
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
          parser(command(rest.get(0))).usage(session.out(), Ansi.OFF);
        }
      }
      default -> {
        return execute(command(first), rest);
      }
    }
    return Exit.HOLDS;
  }

  private int execute(Subcommand command, List<String> args) {
    CommandLine parser = parser(command);
    try {
      parser.parseArgs(args.toArray(new String[0]));
    } catch (ParameterException e) {
      throw Usage.error(describe(e) + "; see graft " + parser.getCommandName() + " --help");
    }
    if (command.common.help) {
      parser.usage(session.out(), Ansi.OFF);
      return Exit.HOLDS;
    }
    if (command.common.version) {
      session.out().println(version());
      return Exit.HOLDS;
    }
    command.common.validate();
    session.configure(command.common, command.budget());
    session.log("{} {}", parser.getCommandName(), args);
    int exit = command.execute(session);
    session.log("exit {}", exit);
    return exit;
  }

  private static String describe(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String argument = unmatched.getUnmatched().get(0);
      if (!unmatched.isUnknownOption()) {
        return "unexpected argument '" + argument + "'";
      }
      String flag =
          argument.contains("=") ? argument.substring(0, argument.indexOf('=')) : argument;
      return Usage.unknown("flag", flag, e.getCommandLine().getCommandSpec().optionsMap().keySet());
    }
    String message = String.valueOf(e.getMessage());
    return Character.toLowerCase(message.charAt(0)) + message.substring(1);
  }

  /** Only the command that is used is built, since picocli reads each one by reflection. */
  private static Subcommand command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "explore" -> new ExploreCommand();
      case "eval" -> new EvalCommand();
      case "check" -> new CheckCommand();
      case "wlp" -> new WlpCommand();
      case "iso" -> new IsoCommand();
      case "convert" -> new ConvertCommand();
      default ->
          throw Usage.error(
              (name.startsWith("-")
                      ? "the command must come before '" + name + "'"
                      : Usage.unknown("command", name, COMMANDS))
                  + "; see graft --help");
    };
  }

  private static CommandLine parser(Subcommand command) {
    CommandLine parser =
        new CommandLine(command)
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false);
    parser
        .getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .synopsisHeading("Usage: graft ")
        .width(100)
        .longOptionsMaxWidth(30);
    return parser;
  }

  private static void overview(PrintStream out) {
    out.println("Usage: graft COMMAND [OPTIONS] ARGUMENTS");
    out.println("Runs graph programs and checks their contracts.\n");
    for (String name : COMMANDS) {
      String description =
          command(name).getClass().getAnnotation(CommandLine.Command.class).description()[0];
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
