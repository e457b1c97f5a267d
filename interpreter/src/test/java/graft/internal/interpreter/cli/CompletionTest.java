package graft.internal.interpreter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
  @TempDir Path folder;

  /** What bash offers for the last word. */
  private List<String> offers(String... words) throws Exception {
    List<String> line =
        new ArrayList<>(
            List.of(
                "bash",
                "-c",
                "source \"$0\"; COMP_WORDS=(graft \"$@\"); COMP_CWORD=$#; _graft; printf '%s\\n' \"${COMPREPLY[@]}\"",
                Invocation.file(folder, "graft.bash", Completion.bash())));
    line.addAll(List.of(words));
    Process bash = new ProcessBuilder(line).redirectErrorStream(true).start();
    return new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .strip()
        .lines()
        .toList();
  }

  @Test
  void offersEveryFlagThatTheHelpLists() throws Exception {
    assertThat(offers("")).containsAll(Dispatcher.COMMANDS);
    String zsh = Completion.zsh();
    for (String command : Dispatcher.COMMANDS) {
      List<String> listed =
          Pattern.compile("(?m)(?<=^ {6}|^  -., )--[a-z-]+")
              .matcher(Invocation.graft(command, "--help").out())
              .results()
              .map(MatchResult::group)
              .toList();
      assertThat(offers(command, "--")).isNotEmpty().hasSameElementsAs(listed);
      int from = zsh.indexOf("\n  " + command + ")\n");
      assertThat(zsh.substring(from, zsh.indexOf(";;", from))).contains(listed);
    }
  }

  @Test
  void offersTheValuesOfAFlagAndLeavesFilesToTheShell() throws Exception {
    assertThat(offers("run", "a.graft", "--contracts", "o")).containsExactlyInAnyOrder("off", "on");
    assertThat(offers("run", "--matcher", "=", "v")).containsExactly("vf2");
    assertThat(offers("convert", "--from", "")).contains("dot", "json", "gexf");
    assertThat(offers("convert", "--to", "")).contains("dot").doesNotContain("gexf");
    assertThat(offers("translate", "--to", "")).contains("mso").doesNotContain("dot");
    assertThat(offers("run", "")).isEmpty();
    assertThat(offers("run", "-o", "")).isEmpty();
  }
}
