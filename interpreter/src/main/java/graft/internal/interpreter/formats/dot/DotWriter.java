package graft.internal.interpreter.formats.dot;

import graft.internal.interpreter.formats.ByteSink;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.LabelTextCache;
import graft.internal.interpreter.formats.NodeNames;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph that Graphviz draws and {@link DotFile} reads back exactly. What plain DOT cannot
 * say goes into attributes that start with {@code graft_}, which other tools pass over.
 */
public final class DotWriter {
  /** The kept parts. */
  static final String NAME = "name";

  static final String STRICT = "strict";

  private static final Set<String> KEYWORDS =
      Set.of("node", "edge", "graph", "digraph", "subgraph", "strict");

  /** Graphviz refuses a quoted string of 16 kB; this many characters are at most 12 kB. */
  private static final int LONGEST_PIECE = 4000;

  private final HostGraph graph;
  private final ByteSink out;
  private final NodeNames names;
  private final List<LabelTextCache> labelTexts =
      List.of(
          new LabelTextCache(packed -> attributes(Sort.NODE, packed, null, Map.of())),
          new LabelTextCache(packed -> attributes(Sort.EDGE, packed, null, Map.of())));
  private final PreservedAttributes preserved;
  private final @Nullable DotAttributeLists lists;
  private final boolean undirected;

  /** The undirected edges of a graph that also has directed ones. */
  private final BitSet exceptions;

  public DotWriter(HostGraph graph, PreservedAttributes preserved, OutputStream stream) {
    this.preserved = preserved;
    lists = preserved.details instanceof DotAttributeLists own ? own : null;
    undirected = preserved.staysUndirected(graph);
    exceptions = preserved.undirectedIfMixed(graph);
    this.graph = graph;
    out = new ByteSink(stream);
    names = new NodeNames(graph, node -> name(graph, node));
  }

  public void write(Consumer<Diagnostic> warnings) throws IOException {
    preserved.warnOfGroups(warnings);
    preserved.warnOfMixedEdges(graph, "dir=none only draws an edge without its arrow", warnings);
    out.text(preserved.hasOnlyOldEdges(graph) ? preserved.part(STRICT) : "")
        .text(undirected ? "graph " : "digraph ");
    out.text(preserved.part(NAME).isEmpty() ? "" : spell(preserved.part(NAME)) + " ").text("{\n");
    if (lists != null && lists.ofGraph != 0) {
      out.text("  graph [")
          .text(joined(new ArrayList<>(), lists.resolved(lists.ofGraph)))
          .text("];\n");
    }
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      String id = graph.nodeId(node);
      names.write(node, out.text("  "));
      finish(Sort.NODE, node, isSpellable(id) ? "" : exactId(id));
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      edge(edge);
    }
    out.text("}\n").flush();
  }

  private void edge(int edge) throws IOException {
    String id = graph.ids(Sort.EDGE).given(edge);
    names.write(graph.source(edge), out.text("  "));
    names.write(graph.target(edge), out.text(undirected ? " -- " : " -> "));
    finish(
        Sort.EDGE,
        edge,
        id == null ? "" : isSpellable(id) && !id.isEmpty() ? "id=" + spell(id) : exactId(id));
  }

  private void finish(Sort sort, int item, String id) throws IOException {
    String list = attributesOf(sort, item);
    if (sort == Sort.EDGE && exceptions.get(item)) {
      list += list.isEmpty() ? "dir=none" : ", dir=none";
    }
    if (!list.isEmpty() || !id.isEmpty()) {
      out.text(" [").text(list).text(list.isEmpty() || id.isEmpty() ? "" : ", ").text(id).text("]");
    }
    out.text(";\n");
  }

  private String attributesOf(Sort sort, int item) {
    long packed = graph.packed(sort, item);
    String spelling = preserved.spelling(sort, item, packed);
    if (lists == null || lists.of(sort, item) == 0) {
      return spelling == null
          ? labelTexts.get(sort.ordinal()).of(packed)
          : attributes(sort, packed, spelling, Map.of());
    }
    Map<String, String> others = lists.resolved(lists.of(sort, item));

    if (sort == Sort.EDGE) {
      others.remove("id");
    }
    // What only showed the old mark or root goes with it.
    String mark = others.remove(ItemFields.MARK);
    if (mark != null) {
      others.remove(mark.equals("dashed") ? "style" : "color", mark);
    }
    if ("true".equals(others.remove(ItemFields.ROOT))) {
      others.remove("peripheries", "2");
    }
    return attributes(sort, packed, spelling, others);
  }

  private String attributes(
      Sort sort, long packed, @Nullable String spelling, Map<String, String> others) {
    List<String> attributes = new ArrayList<>();
    Label label = PackedLabel.label(packed);
    String home = preserved.label(sort);
    String value = spelling != null ? spelling : plain(label, home);
    if (preserved.holdsLabel(sort)) {
      if (spelling == null && (!label.isBlank() || others.containsKey(LabelAttributes.USUAL))) {
        attributes.add(home + "=" + inPieces(DotText.quote(Spelling.label(label))));
      }
    } else if (value != null) {
      attributes.add(spell(home) + "=" + value);
    } else if (!label.isBlank()) {
      attributes.add(spell(home) + "=" + inPieces(DotText.quote(Spelling.label(label))));
      attributes.add(spell(ItemFields.typedFlag(home)) + "=true");
    }
    Mark mark = PackedLabel.mark(packed);
    if (mark != Mark.UNMARKED) {
      attributes.add("graft_mark=" + mark.word());
      show(mark == Mark.DASHED ? "style" : "color", mark.word(), home, attributes, others);
    }
    if (PackedLabel.isRoot(packed)) {
      attributes.add("graft_root=true");
      show("peripheries", "2", home, attributes, others);
    }
    return joined(attributes, others);
  }

  /** Adds an attribute for the picture, unless the user has a use for it. */
  private static void show(
      String name, String value, String home, List<String> attributes, Map<String, String> others) {
    if (!name.equals(home) && !others.containsKey(name)) {
      attributes.add(name + "=" + value);
    }
  }

  private static String joined(List<String> attributes, Map<String, String> others) {
    for (Map.Entry<String, String> other : others.entrySet()) {
      attributes.add(spell(other.getKey()) + "=" + other.getValue());
    }
    return String.join(", ", attributes);
  }

  /** The value that reads as the label, if there is one. Only labels proper have escapes. */
  private @Nullable String plain(Label label, String attribute) {
    String text = label.text();
    if (text == null || !readsAsItself(text)) {
      return label.isInteger() ? Long.toString(label.integer()) : null;
    }
    return attribute.endsWith("label")
        ? inPieces(DotText.quote(text))
        : isSpellable(text) ? spell(text) : null;
  }

  private static boolean readsAsItself(String text) {
    return !text.isEmpty()
        && Numerals.integer(text) == null
        && !hasControls(text.replace('\n', ' '));
  }

  /** An id that DOT cannot spell gives way to one that no node has. */
  private static String name(HostGraph graph, int node) {
    String id = graph.nodeId(node);
    return spell(isSpellable(id) ? id : graph.nodeId(graph.nodeLimit() + node));
  }

  private static String exactId(String id) {
    return "graft_id=" + inPieces(DotText.quote(Spelling.string(id)));
  }

  /** DOT has no escape for a backslash, so an odd run of them cannot precede a quote. */
  private static boolean isSpellable(String id) {
    boolean escaping = false;
    for (int i = 0; i < id.length(); i++) {
      if (escaping && id.charAt(i) == '"') {
        return false;
      }
      escaping = !escaping && id.charAt(i) == '\\';
    }
    // Graphviz takes a name that starts with % for one of its own, and replaces it.
    return !escaping && !hasControls(id) && !id.startsWith("%");
  }

  private static boolean hasControls(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** The text as an id or a value. */
  static String spell(String id) {
    boolean word = !id.isEmpty() && id.length() < LONGEST_PIECE;
    boolean number = word;
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      boolean digit = c >= '0' && c <= '9';
      number &= digit;
      word &= c == '_' || (c < 0x80 && Character.isLetter(c)) || (digit && i > 0);
    }
    boolean bare = number || (word && !KEYWORDS.contains(id.toLowerCase(Locale.ROOT)));
    return bare ? id : inPieces(quoted(id));
  }

  /** Only joining HTML strings with + leaves a lone backslash before a quote; it is doubled. */
  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    boolean escaping = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(c != '"' ? "" : escaping ? "\\\\" : "\\").append(c);
      escaping = !escaping && c == '\\';
    }
    return out.append(escaping ? "\\\"" : "\"").toString();
  }

  private static String inPieces(String quoted) {
    if (quoted.length() <= LONGEST_PIECE) {
      return quoted;
    }
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (int i = 0; i < quoted.length() - 1; i += quoted.charAt(i) == '\\' ? 2 : 1) {
      if (i - from >= LONGEST_PIECE && !Character.isLowSurrogate(quoted.charAt(i))) {
        out.append(quoted, from, i).append("\" + \"");
        from = i;
      }
    }
    return out.append(quoted, from, quoted.length()).toString();
  }
}
