package graft.internal.interpreter.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the shell completion of the archive from the commands' own flags. After a flag, it offers
 * the choices that the flag's label lists, the formats, files, or nothing.
 */
public final class Completion {
  private static final List<String> GENERAL = List.of("--help", "--version");

  private Completion() {}

  /** The argument is the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.writeString(folder.resolve("graft.bash"), bash());
    Files.writeString(folder.resolve("_graft"), zsh());
  }

  static String bash() {
    StringBuilder cases = new StringBuilder();
    for (String command : Dispatcher.COMMANDS) {
      List<String> names = new ArrayList<>();
      for (Flag flag : Dispatcher.command(command).flags.options) {
        names.addAll(flag.names);
        if (flag.kind != Flag.Kind.TOGGLE) {
          List<String> patterns = flag.names.stream().map(name -> command + ":" + name).toList();
          String action =
              takesFile(flag) ? "return" : "words=" + quoted(String.join(" ", choices(flag)));
          cases.append("      " + String.join(" | ", patterns) + ") " + action + " ;;\n");
        }
      }
      String words = "words=" + quoted(String.join(" ", names));
      cases.append("      " + command + ":*) [[ $word == -* ]] || return; " + words + " ;;\n");
    }
    return """
        # Completion of graft for bash. Where the function offers nothing, bash offers files.
        _graft() {
          local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} words=
          COMPREPLY=()
          # Bash makes three words of --flag=value.
          if [[ $word == = ]]; then
            word=
          elif [[ $flag == = ]]; then
            flag=${COMP_WORDS[COMP_CWORD - 2]}
          fi
          if ((COMP_CWORD == 1)); then
            words='%s %s'
          else
            case ${COMP_WORDS[1]}:$flag in
        %s    esac
          fi
          compopt +o default 2>/dev/null
          COMPREPLY=($(compgen -W "$words" -- "$word"))
        }
        complete -o default -F _graft graft
        """
        .formatted(String.join(" ", Dispatcher.COMMANDS), String.join(" ", GENERAL), cases);
  }

  static String zsh() {
    StringBuilder commands = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (String name : Dispatcher.COMMANDS) {
      Subcommand command = Dispatcher.command(name);
      commands.append("    " + quoted(name + ":" + command.description) + "\n");
      cases.append("  " + name + ")\n    _arguments \\\n");
      for (Flag flag : command.flags.options) {
        for (String spelling : flag.names) {
          cases.append("      " + quoted(zshOption(flag, spelling)) + " \\\n");
        }
      }
      cases.append("      '*:file:_files'\n    ;;\n");
    }
    return """
        #compdef graft
        if ((CURRENT == 2)); then
          local -a subcommands=(
        %s  )
          _describe command subcommands || compadd -- %s
          return
        fi
        shift words
        ((CURRENT--))
        case $words[1] in
        %sesac
        """
        .formatted(commands, String.join(" ", GENERAL), cases);
  }

  private static String zshOption(Flag flag, String spelling) {
    String name = (flag.count == Flag.Count.MANY ? "*" : "") + spelling;
    String help =
        "[" + flag.description.replace("%%", "%").replaceAll("[\\[\\]\\\\:]", "\\\\$0") + "]";
    if (flag.kind == Flag.Kind.TOGGLE) {
      return name + help;
    }
    List<String> choices = choices(flag);
    String action =
        takesFile(flag)
            ? "_files"
            : choices.isEmpty() ? " " : "(" + String.join(" ", choices) + ")";
    return name + (spelling.startsWith("--") ? "=" : "") + help + ":" + flag.label + ":" + action;
  }

  private static boolean takesFile(Flag flag) {
    return flag.access() != Flag.Access.NONE;
  }

  private static List<String> choices(Flag flag) {
    if (flag.label.equals("FORMAT")) {
      return Usage.formats(flag.names.get(0));
    }
    return flag.label.contains("|") ? List.of(flag.label.split("\\|", -1)) : List.of();
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
