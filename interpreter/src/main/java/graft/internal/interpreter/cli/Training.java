package graft.internal.interpreter.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the command lines of {@code training/commands.txt} in one process, from which the launcher
 * learns the classes to archive. Its arguments are that folder, and one for the files it writes.
 */
public final class Training {
  private Training() {}

  public static void main(String[] args) throws IOException {
    failures(args[0], args[1]).forEach(System.err::println);
    Main.main(new String[] {"--version"});
  }

  /** What the commands printed that gave no verdict. */
  static List<String> failures(String from, String to) throws IOException {
    List<String> failures = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(from, "commands.txt"))) {
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] words = line.split(" ", -1);
      for (int i = 0; i < words.length; i++) {
        String folder = words[i].startsWith("in/") ? from : words[i].startsWith("out/") ? to : null;
        words[i] = folder == null ? words[i] : folder + words[i].substring(words[i].indexOf('/'));
      }
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      int exit =
          Main.run(words, InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);
      if (exit != Exit.HOLDS && exit != Exit.VIOLATED) {
        failures.add(line + ": " + err.toString(StandardCharsets.UTF_8));
      }
    }
    return failures;
  }
}
