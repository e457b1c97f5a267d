package graft.internal.interpreter.cli;

import graft.api.BadInputException;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Gives a command's flags to picocli, which reads any command line, words errors and writes help.
 */
final class PicocliParser {
  private final Map<Flag, ArgSpec> specs = new LinkedHashMap<>();
  private final Subcommand command;
  private final CommandLine parser;

  PicocliParser(Subcommand command) {
    this.command = command;
    CommandSpec spec = CommandSpec.create().name(command.name);
    for (Flag flag : command.flags.parameters) {
      specs.put(flag, parameter(flag, specs.size()));
    }
    for (Flag flag : command.flags.options) {
      specs.put(flag, option(flag));
    }
    specs.values().forEach(spec::add);
    spec.usageMessage()
        .description(command.description)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .synopsisHeading("Usage: graft ")
        .width(100)
        .longOptionsMaxWidth(30);
    parser =
        new CommandLine(spec).setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
  }

  /** Sets every flag, or throws {@link BadInputException}. */
  void read(List<String> args) {
    try {
      parser.parseArgs(args.toArray(new String[0]));
    } catch (ParameterException e) {
      throw Usage.error(describe(e) + "; see graft " + command.name + " --help");
    }
    specs.forEach((flag, spec) -> flag.set(words(spec.getValue())));
  }

  void help(PrintStream out) {
    parser.usage(out, Ansi.OFF);
    // Not as a footer, which picocli would wrap.
    out.println("\nExamples:");
    command.examples.forEach(line -> out.println("  graft " + command.name + " " + line));
  }

  private static List<String> words(@Nullable Object value) {
    if (value instanceof String[] many) {
      return List.of(many);
    }
    return value == null || value.equals(false) ? List.of() : List.of(value.toString());
  }

  private static ArgSpec parameter(Flag flag, int index) {
    boolean many = flag.count == Flag.Count.MANY;
    return PositionalParamSpec.builder()
        .index(index + (many ? "..*" : ""))
        .arity(flag.count == Flag.Count.ONE ? "1" : "0..1")
        .required(flag.count == Flag.Count.ONE)
        .type(type(flag))
        .paramLabel(flag.label)
        .description(flag.description)
        .build();
  }

  private static ArgSpec option(Flag flag) {
    return OptionSpec.builder(flag.names.toArray(new String[0]))
        .order(flag.order)
        .required(flag.count == Flag.Count.ONE)
        .usageHelp(flag.names.contains("--help"))
        .versionHelp(flag.names.contains("--version"))
        .type(type(flag))
        .paramLabel(flag.label)
        .description(flag.description)
        .build();
  }

  private static Class<?> type(Flag flag) {
    return switch (flag.kind) {
      case TOGGLE -> boolean.class;
      case INT -> Integer.class;
      case LONG -> Long.class;
      case TEXT -> flag.count == Flag.Count.MANY ? String[].class : String.class;
    };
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
}
