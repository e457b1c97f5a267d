package graft.internal.interpreter.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import graft.internal.interpreter.formats.host.HostReader;
import graft.internal.interpreter.formats.json.JsonGraphs;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.GraphTextReader;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The short cuts of readers and writers give what the long way gives. */
class ShortCutsTest {
  private static final String[] IDS = {
    "n1", "12345678", "123456789", "", "if", "é", "a\"\\b", "\n", "\0", "\uD83D\uDE00", "x y"
  };

  private final Random random = new Random(1);

  @Test
  void plainGraphLinesAreReadAsByTheLexer() {
    int read = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder();
      for (int lines = round % 100 == 1 ? 2000 : 5; lines > 0; lines--) {
        text.append(node())
            .append(
                pick(
                    "",
                    "->" + node(),
                    "-[:" + number() + "]->" + node(),
                    "-[#red]->" + node() + "<-" + node()))
            .append(pick("\n", "\r\n"));
      }
      read +=
          agree(
              GraphTextReader::read,
              source -> GraphTextReader.read(source, false),
              text,
              "()-><[]:0a_é,\n ");
    }
    assertThat(read).isBetween(1500, 2900);
  }

  @Test
  void plainHostItemsAreReadAsByTheCursor() {
    int read = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder("[");
      for (int node : round % 3 == 0 ? List.of(2, 0, 1) : List.of(0, 1, 2)) {
        text.append(pick(" (", "\n("))
            .append(node)
            .append(pick(", ", ",", "(R), "))
            .append(hostLabel());
      }
      text.append("|");
      for (int edge = 0; edge < 4; edge++) {
        text.append(
            "\n("
                + random.nextInt(9)
                + ", "
                + random.nextInt(3)
                + ","
                + random.nextInt(3)
                + ", "
                + hostLabel());
      }
      read +=
          agree(
              source -> host(source, true),
              source -> host(source, false),
              text.append("]"),
              "()[]|,019e-: ");
    }
    assertThat(read).isBetween(1500, 2900);
  }

  @Test
  void numbersAndPackedTextsAreWrittenAsStringsAre() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ByteSink sink = new ByteSink(bytes);
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < 50_000; i++) {
      long number = i < 9 ? Integer.MAX_VALUE - 4L + i : random.nextLong() >> random.nextInt(64);
      String text = pick(IDS);
      long packed = ByteSink.pack(text);
      (packed == 0 ? sink.text(text) : sink.packed(packed)).number(number);
      plain.append(text).append(number);
    }
    sink.flush();
    assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo(plain.toString());
  }

  @Test
  void rememberedSpellingsAreReadBackAndJsonIsJacksons() throws IOException {
    HostGraph graph = new HostGraph();
    for (int item = 0; item < 3000; item++) {
      graph.addNode(packed() | (random.nextBoolean() ? PackedLabel.ROOT_BIT : 0));
      graph.addEdge(item, random.nextInt(Math.min(item + 1, 30)), packed());
    }
    graph.setIds(
        Ids.of(Sort.NODE, IDS.length, item -> IDS[item]),
        Ids.of(Sort.EDGE, IDS.length, item -> IDS[item]));
    Samples samples = new Samples();
    for (Format format : List.of(Format.GRAPH, Format.DOT, Format.JSON)) {
      assertThat(samples.read(format, samples.write(graph, format)))
          .isEqualTo(Samples.listing(graph));
    }
    StringWriter plain = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(plain)) {
      JsonGraphs.write(graph, json);
    }
    assertThat(tokens(samples.write(graph, Format.JSON))).isEqualTo(tokens(plain.toString()));
  }

  /** Damages every other text. Returns 1 if both readers take it, and 0 if both refuse it. */
  private int agree(
      Function<Source, HostGraph> quick,
      Function<Source, HostGraph> plain,
      StringBuilder text,
      String signs) {
    if (random.nextBoolean()) {
      int at = random.nextInt(text.length());
      text.replace(
          at, at + pick(0, 1, 1, 999), pick("", "" + signs.charAt(random.nextInt(signs.length()))));
    }
    Source source = Source.of("g", text.toString());
    Object expected = outcome(() -> plain.apply(source));
    assertThat(outcome(() -> quick.apply(source))).as("%s", text).isEqualTo(expected);
    return expected instanceof String ? 1 : 0;
  }

  private static Object outcome(Supplier<HostGraph> reader) {
    try {
      HostGraph graph = reader.get();
      StringBuilder listing = new StringBuilder(Samples.listing(graph));
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        listing.append(' ').append(graph.edgeId(edge));
      }
      return listing.toString();
    } catch (BadInput e) {
      return e.diagnostics();
    }
  }

  private static HostGraph host(Source source, boolean shortCuts) {
    return new HostReader(source, new ReadState(ReadOptions.DEFAULT), shortCuts).read();
  }

  private static List<String> tokens(String json) throws IOException {
    List<String> tokens = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        tokens.add(parser.currentToken() + parser.getText());
      }
    }
    return tokens;
  }

  private long packed() {
    Label label =
        pick(
            Label.of(random.nextInt(4000) - 9),
            Label.of(pick(IDS)),
            new Label(List.of()),
            new Label(List.of(new Atom.Int(1), new Atom.Text("a"))));
    return PackedLabel.of(label, pick(Mark.values()), false);
  }

  private String node() {
    return "("
        + pick("n" + random.nextInt(9), "n" + random.nextInt(9), "_A", "07", "7", "if", "", "n1:1")
        + ")";
  }

  private String hostLabel() {
    return pick("empty", "empty", number(), "1 # red", "empty:2") + ")";
  }

  private String number() {
    return pick("0", "007", "999999999", "4294967296", "-1", "" + random.nextInt(99));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
