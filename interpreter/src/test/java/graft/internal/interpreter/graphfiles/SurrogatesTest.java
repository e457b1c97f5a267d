package graft.internal.interpreter.graphfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.source.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No file can put half a surrogate pair into a label or an id. */
class SurrogatesTest {
  private static final String FACE = "😀";
  private static final String HALF = "is half a surrogate pair";

  /** Each text has its escapes at the dollar sign, spelt as in the second column. */
  private static final String PLACES =
      """
      GRAPH   ~ json   ~ (a:"$")
      GRAPH   ~ json   ~ (a)-[:1:"$"]->(b)
      JSON    ~ json   ~ {"nodes": [{"label": "$"}]}
      JSON    ~ json   ~ {"nodes": [{"label": [1, "$"]}]}
      JSON    ~ json   ~ {"nodes": [{"id": "$"}]}
      JSON    ~ json   ~ {"nodes": [{"id": [1, "$"]}]}
      JSON    ~ json   ~ {"nodes": {"$": {}}}
      DOT     ~ entity ~ digraph { a [label="$"] }
      DOT     ~ entity ~ digraph { edge [label="$"] a -> b }
      DOT     ~ entity ~ digraph { a [label="1:\\"$\\"", graft_typed=true] }
      DOT     ~ json   ~ digraph { a [label="1:\\"$\\"", graft_typed=true] }
      DOT     ~ json   ~ digraph { a [graft_id="\\"$\\""] }
      GML     ~ entity ~ graph [ node [ id 1 label "$" ] ]
      GML     ~ entity ~ graph [ node [ id "$" ] ]
      GML     ~ entity ~ graph [ node [ id 1 LabelGraphics [ text "$" ] ] ]
      GML     ~ json   ~ graph [ node [ id 1 label "&quot;$&quot;" graft_typed 1 ] ]
      GML     ~ json   ~ graph [ node [ id 1 graft_id "&quot;$&quot;" ] ]
      CSV     ~ json   ~ source,target,label,graft_typed;a,b,""\"$""\",true
      GXL     ~ json   ~ <gxl><graph><node id="a"><attr name="graft_id"><string>"$"</string></attr></node></graph></gxl>
      GRAPHML ~ json   ~ <graphml><key id="k" attr.name="graft_id"/><graph><node id="a"><data key="k">"$"</data></node></graph></graphml>
      """;

  private final Samples samples = new Samples();

  private String read(String format, String escapes, String text, String units) {
    String spelt =
        units
            .replace("H", escapes.equals("json") ? "\\ud83d" : "&#xd83d;")
            .replace("L", escapes.equals("json") ? "\\uDE00" : "&#56832;");
    String lines = format.equals("CSV") ? text.replace(';', '\n') : text;
    return samples.read(Format.valueOf(format), lines.replace("$", spelt));
  }

  @ParameterizedTest
  @CsvSource(delimiterString = "~", textBlock = PLACES)
  void aPairOfEscapesIsOneCharacter(String format, String escapes, String text) {
    assertThat(read(format, escapes, text, "HL")).contains(FACE);
  }

  @ParameterizedTest
  @CsvSource(delimiterString = "~", textBlock = PLACES)
  void aHalfIsRefusedWithPlaceAndCause(String format, String escapes, String text) {
    for (String units : List.of("H", "L", "LH", "HxL", "HHL", "HLL", "H" + FACE, FACE + "L")) {
      assertThatThrownBy(() -> read(format, escapes, text, units), units)
          .isInstanceOf(BadInput.class)
          .hasMessageFindingMatch(":\\d+:\\d+: error: .*surrogate");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          GRAPHML ~ <graphml><graph><node id="$"/></graph></graphml>
          GRAPHML ~ <?xml version="1.1"?><graphml><graph><node id="$"/></graph></graphml>
          GXL     ~ <gxl><graph><node id="a"><attr name="label"><string>$</string></attr></node></graph></gxl>
          """)
  void xmlHasNoReferenceToEitherHalf(String format, String text) {
    assertThat(read(format, "entity", text, "&#x1f600;")).contains(FACE);
    for (String units : List.of("H", "L", "HL")) {
      assertThatThrownBy(() -> read(format, "entity", text, units))
          .isInstanceOf(BadInput.class)
          .hasMessageFindingMatch(":\\d+:\\d+: error: .*invalid XML character");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          JSON ~ \\ud800  ~ {"nodes": [{"id": "a", "note": "$"}]}
          DOT  ~ &#55296; ~ digraph { a [tooltip="$"] }
          GML  ~ &#55296; ~ graph [ node [ id 1 note "$" ] ]
          """)
  void aKeptValueStaysAsWritten(Format format, String escape, String text) throws IOException {
    byte[] bytes = text.replace("$", escape).getBytes(StandardCharsets.UTF_8);
    GraphFile file = samples.file(bytes, new ReadOptions(format, null, false));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(file.graphs().get(0), file.metadata().get(0), format, out, warning -> {});
    assertThat(out.toString(StandardCharsets.UTF_8)).contains(escape);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-32BE", "CESU-8", "UTF-16BE", "UTF-8"})
  void anEncodedHalfIsRefused(String encoding) {
    Charset charset = Charset.forName(encoding);
    byte[] half =
        switch (encoding) {
          case "UTF-32BE" -> new byte[] {0, 0, (byte) 0xD8, 0};
          case "UTF-16BE" -> new byte[] {(byte) 0xD8, 0};
          default -> new byte[] {(byte) 0xED, (byte) 0xA0, (byte) 0x80};
        };
    // The text is decoded in pieces of 4,096 units.
    for (int before : List.of(0, 4090, 4091, 4092)) {
      for (String after : List.of("", "\")")) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(("(a:\"" + "x".repeat(before)).getBytes(charset));
        bytes.writeBytes(half);
        bytes.writeBytes(after.getBytes(charset));
        ReadOptions options = new ReadOptions(Format.GRAPH, null, false).withEncoding(charset);
        assertThatThrownBy(() -> samples.file(bytes.toByteArray(), options))
            .isInstanceOf(BadInput.class)
            .hasMessageFindingMatch(":1:" + (5 + before) + ": error: .*(not valid|" + HALF + ")");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-32BE", "CESU-8", "UTF-16BE"})
  void anEncodedPairSurvivesTheEndOfAPiece(String encoding) {
    Charset charset = Charset.forName(encoding);
    String label = "\"x" + FACE.repeat(5000) + "\"";
    GraphFile file =
        samples.file(
            ("(a:" + label + ")").getBytes(charset),
            new ReadOptions(Format.GRAPH, null, false).withEncoding(charset));
    assertThat(Samples.listing(file.graphs().get(0))).isEqualTo("a:" + label);
  }
}
