package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelText;
import graft.internal.interpreter.formats.LabelTextCache;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.XmlText;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.OutputStream;
import java.util.List;

/** Writes GXL that {@link GxlReader} reads back exactly. */
public final class GxlWriter extends XmlGraphWriter {
  private final List<LabelTextCache> labelTexts =
      List.of(
          new LabelTextCache(packed -> attributes(Sort.NODE, packed)),
          new LabelTextCache(packed -> attributes(Sort.EDGE, packed)));

  public GxlWriter(HostGraph graph, PreservedAttributes preserved, OutputStream stream) {
    super(graph, preserved, stream);
  }

  @Override
  String head() {
    return "<gxl xmlns=\"http://www.gupro.de/GXL/gxl-1.0.dtd\""
        + preserved.part(XmlGraphReader.ROOT_TAG)
        + ">\n"
        + preserved.part(XmlGraphReader.BEFORE);
  }

  @Override
  String graphAttributes() {
    boolean named = graph.edgeCount() > 0;
    for (int edge = graph.edges().next(0);
        named && edge >= 0;
        edge = graph.edges().next(edge + 1)) {
      named = edgeId(edge) != null;
    }
    String mode =
        (exceptions.isEmpty() ? "" : "default") + (undirected ? "undirected" : "directed");
    return XmlText.attribute("edgeids", Boolean.toString(named))
        + XmlText.attribute("edgemode", mode);
  }

  @Override
  String content(Sort sort, int item, String rest) {
    long packed = graph.packed(sort, item);
    String spelling = preserved.spelling(sort, item, packed);
    return rest
        + (spelling == null
            ? labelTexts.get(sort.ordinal()).of(packed)
            : spelling + flags(sort, packed, false));
  }

  @Override
  String own(Sort sort, String name, String value) {
    return attr(name, isFlag(name) ? "bool" : "string", value);
  }

  private String attributes(Sort sort, long packed) {
    Label label = PackedLabel.label(packed);
    LabelText text =
        LabelText.of(label, label.isInteger() ? ItemFields.Type.INTEGER : ItemFields.Type.STRING);
    return (label.isBlank()
            ? ""
            : attr(preserved.label(sort), label.isInteger() ? "int" : "string", text.text()))
        + flags(sort, packed, text.typed());
  }

  private static String attr(String name, String type, String value) {
    String typed = "<" + type + ">" + XmlText.content(value) + "</" + type + ">";
    return "<attr" + XmlText.attribute("name", name) + ">" + typed + "</attr>";
  }
}
