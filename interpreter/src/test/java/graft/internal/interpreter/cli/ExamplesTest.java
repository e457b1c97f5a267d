package graft.internal.interpreter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ExamplesTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource("graft.internal.interpreter.cli.Dispatcher#COMMANDS")
  void everyCommandHasExamplesThatGiveAVerdict(String command) {
    List<String> examples = Dispatcher.command(command).examples;
    assertThat(examples).isNotEmpty();
    for (String arguments : examples) {
      String line = "graft " + command + " " + arguments;
      String[] words =
          WORD.matcher(line)
              .results()
              .skip(1)
              .map(word -> word.group(1) != null ? word.group(1) : place(word.group()))
              .toArray(String[]::new);
      Invocation invocation = Invocation.graft(words);
      assertThat(invocation.exit()).as(line + "\n" + invocation.err()).isIn(0, 1);
    }
  }

  /** Any file but a sample is one that the example writes. */
  private String place(String word) {
    return word.startsWith("samples/")
        ? "../" + word
        : word.contains(".") ? folder.resolve(word).toString() : word;
  }
}
