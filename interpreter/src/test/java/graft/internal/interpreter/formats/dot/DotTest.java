package graft.internal.interpreter.formats.dot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotTest {
  private final Samples samples = new Samples();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          digraph { a -> b -> c; a -> {c b c} }                       ~ a b c a>b b>c a>b a>c
          digraph { a, b -> c [label=1] }                             ~ a b c a>c:1 b>c:1
          strict digraph { a -> b; b -> a; a -> b [label=x]; a -> a } ~ a b a>b:x b>a a>a
          STRICT Graph { a -- b [label=x]; edge [label=y] b -- a }    ~ a b a>b:x
          digraph { a->b [key=0]; a->b [key=1]; a->b [key=0 label=x] } ~ a b a>b:x a>b
          digraph { a; node [label=n] b; {node [label=m] a c} d }     ~ a b:n c:m d:n
          digraph { subgraph s {node [label=m] a} b -> subgraph s {c} } ~ a:m b c:m b>a b>c
          digraph { {a -> {b}} -> c }                                 ~ a b c a>b a>c b>c
          digraph { a:p:s -> b:"n"; rankdir = LR; graph [label=g] }   ~ a b a>b
          digraph { "a" -> a; "x" + "y" -> xy /* -> z */ } // c       ~ a xy a>a xy>xy
          digraph { -1.5 -> .5 -> "node" -> α }                       ~ -1.5 .5 node α -1.5>.5 .5>node node>α
          digraph { a [label=7] b [label="007"] c [label="-0"] }      ~ a:7 b:"007" c:"-0"
          digraph { a [label=9223372036854775808] }                   ~ a:"9223372036854775808"
          digraph { a [label=<<b>x</b>>][color=red; shape=box,] }     ~ a:"<b>x</b>"
          digraph { node [label="\\N"] a; b [label="is \\N"] }        ~ a b:"is b"
          digraph { a [label="x\\ny \\\\N &lt;&#65; C:\\dir"] }       ~ a:"x\\ny \\\\N <A C:\\\\dir"
          digraph { a [label=x] a [label=""] }                        ~ a
          digraph { a } graph { b -- c }                              ~ a | b c b>c
          """)
  void readsAsGraphvizDoes(String text, String expected) {
    assertThat(samples.read(Format.DOT, text)).isEqualTo(expected);
    assertThat(samples.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          digraph { a -- b }             ~ 1:13: error: edges of a digraph
          graph { a -> b }               ~ 1:11: error: edges of an undirected graph
          digraph { a -> b               ~ 1:9: error: this '{' is never closed
          digraph { "a }                 ~ 1:11: error: this string is never closed
          digraph { a /* }               ~ 1:13: error: this comment is never closed
          digraph { lib-a -> b }         ~ needs double quotes
          digraph { node -> b }          ~ needs quotes
          digraph { a [label] }          ~ expected '='
          digraph { a } b                ~ expected 'digraph' or 'graph'
          digraph { a [graft_mark=pink] } ~ graft_mark must be
          digraph { a; b [graft_id=a] }  ~ a second node has this id
          digraph { a [label="(", graft_typed=true] } ~ Graft's syntax
          """)
  void refusesWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> samples.read(Format.DOT, text)).hasMessageContaining(message);
  }

  @Test
  void refusesWhatPassesALimit() {
    assertThatThrownBy(() -> samples.read(Format.DOT, "digraph " + "{".repeat(100_000)))
        .hasMessageContaining("nested too deeply");
    String many = IntStream.range(0, 8000).mapToObj(i -> "n" + i).collect(Collectors.joining(" "));
    assertThatThrownBy(() -> samples.read(Format.DOT, "digraph {{" + many + "}->{" + many + "}}"))
        .hasMessageContaining("too many edges");
  }

  @Test
  void joinsContinuedLinesWhateverEndsThem() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = "# note\ndigraph { \"a\\\nb\" [label=\"x\ny\"] }".replace("\n", end);
      assertThat(samples.read(Format.DOT, text)).isEqualTo("ab:\"x\\ny\"");
    }
  }

  @Test
  void warnsWhereANumberSplitsAnId() {
    assertThat(samples.read(Format.DOT, "digraph { 2a }")).isEqualTo("2 a");
    assertThat(samples.warnings).singleElement().asString().contains("1:11");
  }

  @Test
  void followsTheOptions() {
    String text = "graph { a [label=x, color=red]; a -- b [color=1] }";
    assertThat(samples.read(new ReadOptions(null, "color", true), text))
        .isEqualTo("a:red b a>b:1 b>a:1");
    assertThat(samples.warnings).isEmpty();
    samples.read(new ReadOptions(null, "colour", false), text);
    assertThat(samples.warnings).singleElement().asString().contains("'colour'");
  }

  @Test
  void readsLatin1WithoutAWarningOnlyWhereItIsDeclared() {
    byte[] declared = "digraph { é; charset=latin1 }".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(samples.file(declared, ReadOptions.DEFAULT).graphs().get(0).nodeId(0))
        .isEqualTo("é");
    byte[] bare = "digraph { é; charset }".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(samples.warnings).isEmpty();
    samples.file(bare, ReadOptions.DEFAULT);
    assertThat(samples.warnings).singleElement().asString().contains("0xE9", "Windows-1252");
  }

  @Test
  void findsTheGraphInMavensLog() {
    String log =
        """
        [INFO] Scanning for projects...
        [WARNING] "odd
        [INFO] digraph "g:a:jar:1" {\s
        [INFO] \t"g:a:jar:1" -> "g:b:jar:2:compile" ;\s
        [INFO]  }\s
        [INFO] BUILD SUCCESS
        """;
    for (String text : List.of(log, log.replace("INFO", "\033[1;34mINFO\033[m"))) {
      assertThat(samples.read(ReadOptions.DEFAULT, text))
          .isEqualTo("g:a:jar:1 g:b:jar:2:compile g:a:jar:1>g:b:jar:2:compile");
    }
  }

  @Test
  void idsThatOnlyLookAlikeEarnAWarning() {
    Samples own = new Samples();
    assertThat(own.read(Format.DOT, "digraph {\n\u00A0\u00A0a\u00A0-> 2.0; a -> 2\u00A0}"))
        .isEqualTo("a 2.0 2 a>2.0 a>2");
    assertThat(own.warnings.toString()).contains("U+00A0", "2.0 and 2 are different nodes");
  }
}
