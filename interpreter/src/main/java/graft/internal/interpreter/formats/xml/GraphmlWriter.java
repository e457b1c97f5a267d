package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.EdgeKeys;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelText;
import graft.internal.interpreter.formats.LabelTextCache;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.XmlText;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes GraphML that {@link GraphmlReader} reads back exactly. A first pass over the items finds
 * the keys to declare, and the one type that suits all labels of a sort.
 */
public final class GraphmlWriter extends XmlGraphWriter {
  /** The kept parts: the ids of the kept keys; by domain, the labels' type and yEd's key. */
  static final String KEYS = "keys";

  static final String TYPE = "type of ";
  static final String DRAWING = "drawing of ";

  /** The kept part that is set if edges have an attribute {@code key}. */
  static final String EDGE_KEYS = "edge keys";

  /** What Python reads as an integer. */
  private static final Pattern NUMERAL = Pattern.compile("(?U)\\s*+[-+]?\\d[\\d_]*+\\s*");

  private final Set<String> taken;
  private final StringBuilder declarations = new StringBuilder();
  private final List<Map<String, String>> keys = List.of(new HashMap<>(), new HashMap<>());
  private final String[] types = {"", ""};
  private final String[] drawings = {"", ""};
  private final List<LabelTextCache> labelTexts = new ArrayList<>();
  private final BitSet needingIds;

  public GraphmlWriter(HostGraph graph, PreservedAttributes preserved, OutputStream stream) {
    super(graph, preserved, stream);
    taken = new HashSet<>(List.of(preserved.part(KEYS).split("\0", -1)));
    for (Sort sort : Sort.values()) {
      boolean hasKey = !preserved.part(TYPE + domain(sort)).isEmpty();
      drawings[sort.ordinal()] = hasKey ? "" : preserved.part(DRAWING + domain(sort));
      labelTexts.add(new LabelTextCache(packed -> data(sort, packed)));
    }
    boolean keyed = !preserved.part(EDGE_KEYS).isEmpty();
    needingIds =
        EdgeKeys.parallelTo(
            graph,
            !undirected && exceptions.isEmpty(),
            edge -> keyed || isNumeral(graph.ids(Sort.EDGE).given(edge)));
  }

  /**
   * NetworkX tells parallel edges apart by a key: the id, as an integer if it can be one, or else
   * the attribute {@code key}, or else a number that it counts up. An edge replaces an earlier one
   * of the same key. So where such keys could meet, each edge gets an id that no other can equal.
   */
  @Override
  @Nullable String edgeId(int edge) {
    String id = super.edgeId(edge);
    if (!needingIds.get(edge) || (id != null && (!isNumeral(id) || Numerals.integer(id) != null))) {
      return id;
    }
    Ids ids = graph.ids(Sort.EDGE);
    return ids.id(ids.given(edge) == null ? edge : graph.edgeLimit() + ids.count() + edge);
  }

  private static boolean isNumeral(@Nullable String id) {
    return id != null
        && !id.isEmpty()
        && !Character.isLetter(id.charAt(0))
        && NUMERAL.matcher(id).matches();
  }

  static String domain(Sort sort) {
    return sort == Sort.NODE ? "node" : "edge";
  }

  @Override
  String head() {
    for (Sort sort : Sort.values()) {
      String old = preserved.part(TYPE + domain(sort));
      types[sort.ordinal()] =
          !old.isEmpty() && suits(sort, old) ? old : suits(sort, "long") ? "long" : "string";
      ItemSet items = graph.items(sort);
      for (int item = items.next(0); item >= 0; item = items.next(item + 1)) {
        wholeContent(sort, item, preserved.rest(sort, item));
      }
    }
    // A description must come before the keys, and the file's own data after them.
    String before = preserved.part(XmlGraphReader.BEFORE);
    int split =
        before.startsWith("  <desc>") ? before.indexOf("</desc>\n") + "</desc>\n".length() : 0;
    return "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\""
        + preserved.part(XmlGraphReader.ROOT_TAG)
        + ">\n"
        + before.substring(0, split)
        + declarations
        + before.substring(split);
  }

  @Override
  String graphAttributes() {
    return XmlText.attribute("edgedefault", undirected ? "undirected" : "directed");
  }

  @Override
  String content(Sort sort, int item, String rest) {
    long packed = graph.packed(sort, item);
    String drawing = drawings[sort.ordinal()];
    boolean room = YedLabels.hasRoom(rest);
    if (!room && (drawing.isEmpty() || rest.contains(XmlText.attribute("key", drawing)))) {
      // Without a label, the text of a drawing would be read in its place.
      boolean hides =
          YedLabels.hasLabel(rest)
              && PackedLabel.label(packed).isBlank()
              && !preserved.part(DRAWING + domain(sort)).isEmpty();
      String blank =
          hides ? element(key(sort, preserved.label(sort), types[sort.ordinal()]), "") : "";
      return rest + blank + labelTexts.get(sort.ordinal()).of(packed);
    }
    Label label = PackedLabel.label(packed);
    LabelText text = LabelText.of(label, ItemFields.Type.UNKNOWN);
    if (!label.isBlank() && text.text().isBlank()) {
      text = new LabelText(LabelText.exactId(text.text()), true);
    }
    String drawn =
        room
            ? YedLabels.filled(rest, sort, text.text())
            : rest + element(drawing, YedLabels.drawing(sort, text.text()));
    return drawn + flags(sort, packed, text.typed());
  }

  @Override
  String own(Sort sort, String name, String value) {
    return element(key(sort, name, isFlag(name) ? "boolean" : "string"), XmlText.content(value));
  }

  private String data(Sort sort, long packed) {
    Label label = PackedLabel.label(packed);
    if (label.isBlank()) {
      return flags(sort, packed, false);
    }
    String type = types[sort.ordinal()];
    LabelText text =
        LabelText.of(label, type.equals("string") ? ItemFields.Type.STRING : ItemFields.Type.OTHER);
    return element(key(sort, preserved.label(sort), type), XmlText.content(text.text()))
        + flags(sort, packed, text.typed());
  }

  private boolean suits(Sort sort, String type) {
    ItemSet items = graph.items(sort);
    long last = PackedLabel.BLANK;
    for (int item = items.next(0); item >= 0; item = items.next(item + 1)) {
      long bits = graph.packed(sort, item) & PackedLabel.LABEL_BITS;
      if (bits != PackedLabel.BLANK && bits != last && !isOfType(PackedLabel.label(bits), type)) {
        return false;
      }
      last = bits;
    }
    return true;
  }

  private static boolean isOfType(Label label, String type) {
    String text = Objects.requireNonNullElse(label.text(), "");
    return switch (type) {
      case "string" -> !label.isInteger();
      case "long" -> label.isInteger();
      case "int" -> label.isInteger() && label.integer() == (int) label.integer();
      case "float", "double" ->
          label.isInteger() || (Numerals.integer(text) == null && Numerals.isFloat(text));
      case "boolean" -> text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
      default -> false;
    };
  }

  /** The id of a key, which is declared on first use. Gephi knows labels by these ids. */
  private String key(Sort sort, String name, String type) {
    String id = keys.get(sort.ordinal()).get(name);
    if (id == null) {
      id = (sort == Sort.NODE ? "" : "edge") + name.replaceAll("\\W", "_");
      while (!taken.add(id)) {
        id += "_";
      }
      keys.get(sort.ordinal()).put(name, id);
      String key = XmlText.attribute("id", id) + XmlText.attribute("for", domain(sort));
      String attribute =
          XmlText.attribute("attr.name", name) + XmlText.attribute("attr.type", type);
      declarations.append("  <key").append(key).append(attribute).append("/>\n");
    }
    return id;
  }

  private static String element(String key, String content) {
    return "<data" + XmlText.attribute("key", key) + ">" + content + "</data>";
  }
}
