package graft.internal.interpreter.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options and parameters of one command. {@link PicocliParser} defines what a command line
 * means, but loading picocli takes longer than a small run, so a line with nothing unusual is read
 * here.
 */
final class Flags {
  /** So many digits fit into an int. */
  private static final int MOST_DIGITS = 9;

  final List<Flag> options = new ArrayList<>();
  final List<Flag> parameters = new ArrayList<>();

  Flag parameter(Flag.Count count, String label, String description) {
    Flag flag = new Flag(Flag.Kind.TEXT, count, 0, label, description);
    parameters.add(flag);
    return flag;
  }

  /** A parameter for graph files, without which the command takes the {@code usual} graphs. */
  Flag graphs(Flag.Count count, String usual) {
    String files = count == Flag.Count.MANY ? "Graph files" : "A graph file";
    return parameter(count, "GRAPH", files + ", or - for standard input. Default: " + usual + ".");
  }

  Flag toggle(int order, String name, String description) {
    return option(name, new Flag(Flag.Kind.TOGGLE, Flag.Count.OPTIONAL, order, "", description));
  }

  Flag text(int order, String name, String label, String description) {
    return option(name, new Flag(Flag.Kind.TEXT, Flag.Count.OPTIONAL, order, label, description));
  }

  Flag required(int order, String name, String label, String description) {
    return option(name, new Flag(Flag.Kind.TEXT, Flag.Count.ONE, order, label, description));
  }

  Flag texts(int order, String name, String label, String description) {
    return option(name, new Flag(Flag.Kind.TEXT, Flag.Count.MANY, order, label, description));
  }

  Flag integer(int order, String name, String label, String description) {
    return option(name, new Flag(Flag.Kind.INT, Flag.Count.OPTIONAL, order, label, description));
  }

  Flag number(int order, String name, String label, String description) {
    return option(name, new Flag(Flag.Kind.LONG, Flag.Count.OPTIONAL, order, label, description));
  }

  private Flag option(String name, Flag flag) {
    options.add(flag.alias(name));
    return flag;
  }

  /** Sets the flags from a correct line of separate words. If false, a full parser must set all. */
  boolean readPlain(List<String> args) {
    int parameter = 0;
    for (int at = 0; at < args.size(); at++) {
      String word = args.get(at);
      Flag flag;
      if (isValue(word)) {
        if (parameter == parameters.size()) {
          return false;
        }
        flag = parameters.get(parameter);
        parameter += flag.count == Flag.Count.MANY ? 0 : 1;
      } else {
        flag = named(word);
        if (flag == null || (flag.kind != Flag.Kind.TOGGLE && ++at == args.size())) {
          return false;
        }
      }
      if (!add(flag, args.get(at))) {
        return false;
      }
    }
    return areComplete(parameters) && areComplete(options);
  }

  boolean isSet(String name) {
    Flag option = named(name);
    return option != null && option.isSet();
  }

  private @Nullable Flag named(String name) {
    for (Flag option : options) {
      if (option.names.contains(name)) {
        return option;
      }
    }
    return null;
  }

  private static boolean add(Flag flag, String word) {
    boolean toggle = flag.kind == Flag.Kind.TOGGLE;
    boolean fits = toggle || (flag.kind == Flag.Kind.TEXT ? isValue(word) : isSmallNumber(word));
    if (!fits || (flag.isSet() && flag.count != Flag.Count.MANY)) {
      return false;
    }
    List<String> values = flag.isSet() ? flag.all() : new ArrayList<>();
    values.add(toggle ? "true" : word);
    flag.set(values);
    return true;
  }

  private static boolean isValue(String word) {
    return !word.startsWith("-") || word.equals("-");
  }

  private static boolean isSmallNumber(String word) {
    boolean digits = !word.isEmpty() && word.length() <= MOST_DIGITS;
    for (int i = 0; digits && i < word.length(); i++) {
      digits = word.charAt(i) >= '0' && word.charAt(i) <= '9';
    }
    return digits;
  }

  private static boolean areComplete(List<Flag> flags) {
    for (Flag flag : flags) {
      if (flag.count == Flag.Count.ONE && !flag.isSet()) {
        return false;
      }
    }
    return true;
  }
}
