package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WlpCommandTest {
  @TempDir Path folder;
  private String source;

  @BeforeEach
  void write() {
    source =
        file(
            folder,
            "p.graft",
            """
        rule drop { (a:red) => }
        rule link { (a), (b) => (a)->(b) }
        constraint calm = not exists (v:red)
        graph one { (x:red) }
        graph two { (x:red), (y:red) }
        graph tied { (x:red)->(y:red) }
        """);
  }

  private void isTrueOn(String truths, String... flags) {
    String[] args =
        Stream.concat(Stream.of("wlp", source), Stream.of(flags)).toArray(String[]::new);
    Map<String, String> json =
        graft("eval", source, "--json", "--constraint", graft(args).exits(0).out()).json();
    assertThat(
            json.get("values.0.holds")
                + " "
                + json.get("values.1.holds")
                + " "
                + json.get("values.2.holds"))
        .isEqualTo(truths);
  }

  @Test
  void whatIsPrintedParsesAndMeansThePrecondition() {
    isTrueOn("true false true", "--of", "drop", "--post", "calm");
    isTrueOn("true false true", "--of", "drop", "--post", "calm", "--raw");
    isTrueOn("true false true", "--of", "drop", "--post", "calm", "--stage", "Pre");
    isTrueOn("true true false", "--of", "drop", "--stage", "App");
    isTrueOn("true true false", "--of", "try drop; try drop", "--post", "calm");
  }

  @Test
  void stagesSpeakOfTheItemsOfTheRule() {
    assertThat(graft("wlp", source, "--of", "drop", "--stage", "Dang").exits(0).out())
        .contains("(a)");
    assertThat(
            graft("wlp", source, "--of", "link", "--post", "exists (v:red)", "--stage", "A")
                .exits(0)
                .out())
        .contains("(a:red)");
    assertThat(
            graft("wlp", source, "--of", "link", "--post", "exists (v:red)", "--stage", "L")
                .exits(0)
                .out())
        .contains("(b:red)");
  }

  @Test
  void typesetsAndAnswersInJson() {
    String latex =
        graft("wlp", source, "--of", "skip", "--post", "exists (v)", "--latex").exits(0).out();
    assertThat(latex).contains("\\exists");
    graft("wlp", source, "--of", "fail", "--post", "calm", "--json")
        .exits(0)
        .answers("condition=true");
  }

  @Test
  void refusesWhatHasNoWlp() {
    graft("wlp", source, "--of", "drop!", "--post", "calm").isRefused("loop");
    graft("wlp", source, "--of", "drop").isRefused("--post");
    graft("wlp", source, "--post", "calm").isRefused("--of");
    graft("wlp", source, "--of", "{drop, link}", "--stage", "Dang").isRefused("single rule");
    graft("wlp", source, "--of", "drop", "--stage", "B").isRefused("Dang");
  }
}
