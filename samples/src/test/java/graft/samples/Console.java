package graft.samples;

import graft.internal.interpreter.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a command prints, standard output first, and its exit code. */
record Console(String output, int exit) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  /** Runs the arguments of a {@code ./graft} line, split as a shell would. */
  static Console graft(String arguments) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(arguments); word.find(); ) {
      words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Main.run(words.toArray(String[]::new), InputStream.nullInputStream(), out, err);
    return new Console(
        out.toString(StandardCharsets.UTF_8) + err.toString(StandardCharsets.UTF_8), exit);
  }
}
