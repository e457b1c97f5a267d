package graft.internal.interpreter.formats.dot;

import graft.internal.interpreter.formats.EdgeKeys;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphBuilder;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.formats.dot.DotAttributes.Tag;
import graft.internal.interpreter.formats.dot.DotAttributes.Value;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.NameTable;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the statements of one DOT graph mean. As in Graphviz, an item takes the defaults that are in
 * force where it first appears, and an edge statement finds an old edge again in a strict graph or
 * by its {@code key}.
 */
final class DotGraph {
  /** One side of an edge operator. */
  interface Operand {
    int[] nodes();

    /** By position in {@link #nodes}. */
    default Map<Integer, String> ports() {
      return Map.of();
    }
  }

  /** Nodes that are named directly. */
  record Listed(int[] nodes, Map<Integer, String> ports) implements Operand {}

  final boolean directed;
  final PreservedAttributes preserved;
  private final DotAttributeLists others;
  private final boolean strict;
  private final Source source;
  private final ReadState state;
  private final String name;
  private final GraphBuilder builder = new GraphBuilder();
  private final HostGraph graph = builder.graph;
  private final EdgeKeys known;
  private final Map<Integer, Value> exactIds = new TreeMap<>();

  /** The ids of nodes such as {@code 2.0}, where they first stand. */
  private final List<Value> wholeDecimals = new ArrayList<>();

  private final List<LabelAttributes> labels;

  /** By sort and item, the attributes so far, where labels are derived from them at the end. */
  private final List<List<DotAttributes>> pending = List.of(new ArrayList<>(), new ArrayList<>());

  DotGraph(
      List<LabelAttributes> labels,
      String name,
      boolean directed,
      boolean strict,
      DotAttributeLists others) {
    this.labels = labels;
    this.preserved = new PreservedAttributes(Format.DOT);
    this.others = others;
    this.source = labels.get(0).places.source;
    this.state = labels.get(0).places.state;
    this.name = name;
    this.directed = directed;
    this.strict = strict;
    this.known = new EdgeKeys(directed);
  }

  /** The node whose id is the lexer's token. */
  int node(DotLexer token, DotScope scope) {
    int node = builder.nodeNames.intern(token.value, token.from, token.to);
    if (node == graph.nodeCount()) {
      graph.addNode(PackedLabel.BLANK);
      if (token.isWholeDecimal()) {
        wholeDecimals.add(new Value(token.string(), false, token.start));
      }
      applyToNode(node, scope.defaults(Sort.NODE));
    }
    scope.mention(node);
    return node;
  }

  void statement(int offset, List<Operand> operands, DotAttributes attributes, DotScope scope) {
    if (operands.size() == 1 && operands.get(0) instanceof Listed listed) {
      for (int node : listed.nodes()) {
        applyToNode(node, attributes);
      }
    }
    DotAttributes ofNew = attributes.over(scope.defaults(Sort.EDGE), others);
    for (int i = 1; i < operands.size(); i++) {
      int[] tails = operands.get(i - 1).nodes();
      int[] heads = operands.get(i).nodes();
      long implied = (long) tails.length * heads.length - 1;
      if (implied > 0) {
        state.impliedEdges += state.options.bothDirections() ? 2 * implied : implied;
        ReadState.checkImplied(source, offset, state.impliedEdges, "edges between subgraphs");
      }
      for (int t = 0; t < tails.length; t++) {
        DotAttributes withTail = withPort(ofNew, "tailport", operands.get(i - 1), t);
        for (int h = 0; h < heads.length; h++) {
          edge(tails[t], heads[h], attributes, withPort(withTail, "headport", operands.get(i), h));
        }
      }
    }
  }

  private DotAttributes withPort(
      DotAttributes attributes, String end, Operand operand, int position) {
    String port = operand.ports().isEmpty() ? null : operand.ports().get(position);
    return port == null ? attributes : attributes.withOther(end, DotWriter.spell(port), others);
  }

  HostGraph build() {
    for (LabelAttributes ofSort : labels) {
      List<DotAttributes> items = pending.get(ofSort.sort.ordinal());
      for (int item = 0; item < items.size(); item++) {
        derive(ofSort, item, items.get(item));
      }
      preserved.setLabel(ofSort.sort, ofSort.written());
    }
    warnOfEqualNumbers();
    boolean doubled = !directed && state.options.bothDirections();
    if (doubled) {
      mirror();
    }
    preserved.undirected = !directed && !doubled;
    preserved.details = others.isEmpty() ? null : others;
    preserved.setPart(DotWriter.NAME, name);
    preserved.setPart(DotWriter.STRICT, strict && !doubled ? "strict " : "");
    preserved.attach(builder.build(nodeIds()::name), state);
    return graph;
  }

  /** DOT's ids are texts, so a table with a column of decimals can yield a node twice. */
  private void warnOfEqualNumbers() {
    for (Value decimal : wholeDecimals) {
      String id = decimal.text();
      String integer = id.substring(0, id.indexOf('.'));
      if (builder.nodeNames.find(integer) >= 0) {
        String both = "as in Graphviz, " + id + " and " + integer + " are different nodes";
        state.warn(source, decimal.offset(), both + "; if they are one, spell them alike");
        return;
      }
    }
  }

  private void mirror() {
    int count = graph.edgeCount();
    graph.reserve(0, 2 * count);
    for (int edge = 0; edge < count; edge++) {
      preserved.mirror(graph, edge);
      int list = 0;
      for (Map.Entry<String, String> other :
          others.resolved(others.of(Sort.EDGE, edge)).entrySet()) {
        String key = other.getKey();
        key = key.equals("headport") ? "tailport" : key.equals("tailport") ? "headport" : key;
        list = key.equals("key") ? list : others.with(list, key, other.getValue());
      }
      others.add(Sort.EDGE, count + edge, list);
    }
  }

  private NameTable nodeIds() {
    if (exactIds.isEmpty()) {
      return builder.nodeNames;
    }
    NameTable ids = new NameTable();
    for (int node = 0; node < graph.nodeCount(); node++) {
      Value exact = exactIds.get(node);
      int first = ids.intern(exact != null ? exactId(exact) : builder.nodeNames.name(node));
      if (first != node) {
        Value culprit = exact != null ? exact : Objects.requireNonNull(exactIds.get(first));
        throw source.refusal(culprit.offset(), "a second node has this id");
      }
    }
    return ids;
  }

  private void edge(int tail, int head, DotAttributes written, DotAttributes ofNew) {
    Value key = written.get(Tag.KEY);
    int fresh = graph.edgeCount();
    int edge = fresh;
    if (strict || key != null) {
      edge = known.first(tail, head, strict || key == null ? "" : key.text(), fresh);
    }
    if (edge == fresh) {
      graph.addEdge(tail, head, PackedLabel.BLANK);
    }
    DotAttributes attributes = edge == fresh ? ofNew : written;
    if (attributes != DotAttributes.NONE) {
      graph.relabelEdge(edge, packed(Sort.EDGE, edge, attributes));
      nameEdge(edge, written);
    }
  }

  private void nameEdge(int edge, DotAttributes written) {
    Value exact = set(written, Tag.GRAFT_ID);
    Value id = exact != null ? exact : set(written, Tag.ID);
    if (id != null && !builder.nameEdge(edge, exact != null ? exactId(exact) : id.text())) {
      state.warn(source, id.offset(), "several edges have the same id; the first keeps it");
    }
  }

  private void applyToNode(int node, DotAttributes attributes) {
    if (attributes != DotAttributes.NONE) {
      graph.relabelNode(node, packed(Sort.NODE, node, attributes));
      Value exact = set(attributes, Tag.GRAFT_ID);
      if (exact != null) {
        exactIds.put(node, exact);
      }
    }
  }

  private long packed(Sort sort, int item, DotAttributes attributes) {
    others.add(sort, item, attributes.others);
    long packed = graph.packed(sort, item);
    LabelAttributes wanted = labels.get(sort.ordinal());
    if (wanted.derived) {
      List<DotAttributes> items = pending.get(sort.ordinal());
      while (items.size() <= item) {
        items.add(DotAttributes.NONE);
      }
      items.set(item, attributes.over(items.get(item), others));
    } else {
      packed =
          (packed & ~PackedLabel.LABEL_BITS)
              | label(wanted, item, attributes, packed & PackedLabel.LABEL_BITS);
    }
    Value word = attributes.get(Tag.GRAFT_MARK);
    if (word != null) {
      Mark mark = word.text().isEmpty() ? Mark.UNMARKED : Mark.named(word.text());
      if (mark == null) {
        throw source.refusal(word.offset(), "graft_mark must be red, green, blue, grey or dashed");
      }
      packed = (packed & ~PackedLabel.MARK_BITS) | PackedLabel.of(Label.BLANK, mark, false);
    }
    Value root = attributes.get(Tag.GRAFT_ROOT);
    if (root != null && sort == Sort.NODE) {
      packed = (packed & ~PackedLabel.ROOT_BIT) | (isTrue(root) ? PackedLabel.ROOT_BIT : 0);
    }
    return packed;
  }

  /** The label that one attribute gives, or the old one if the statement does not set it. */
  private long label(LabelAttributes wanted, int item, DotAttributes attributes, long old) {
    Value outranking = set(attributes, Tag.GRAFT_LABEL);
    Value label = attributes.label(0);
    if (outranking != null || label == null) {
      return outranking != null ? typed(outranking) : old;
    }
    state.sawLabel(wanted.sort, wanted.names.get(0));
    if (isTrue(attributes.typedFlag(0))) {
      return typed(label);
    }
    String text = text(label, wanted.names.get(0), wanted.sort, item);
    wanted.warnOfDecimal(label.offset(), text);
    Long integer = Numerals.integer(text);
    long bits =
        integer != null
            ? PackedLabel.ofInteger(integer)
            : text.isEmpty() ? PackedLabel.BLANK : PackedLabel.of(Label.of(text));
    if (wanted.returns() && hasOwnSpelling(label)) {
      preserved.setSpelling(wanted.sort, item, bits, label.spelt());
    }
    return bits;
  }

  /** Several statements may each give a part of a derived label, so it is made after the last. */
  private void derive(LabelAttributes wanted, int item, DotAttributes attributes) {
    Sort sort = wanted.sort;
    Value outranking = set(attributes, Tag.GRAFT_LABEL);
    Value first = outranking;
    for (int i = 0; first == null && i < wanted.names.size(); i++) {
      first = attributes.label(i);
    }
    ItemFields fields = new ItemFields(wanted, first == null ? 0 : first.offset());
    for (int i = 0; i < wanted.names.size(); i++) {
      Value value = attributes.label(i);
      String attribute = wanted.names.get(i);
      if (value != null && isTrue(attributes.typedFlag(i))) {
        fields.set(attribute, unescaped(value, letter -> null), ItemFields.Type.STRING);
        fields.set(ItemFields.typedFlag(attribute), "true", ItemFields.Type.OTHER);
      } else if (value != null) {
        fields.set(attribute, text(value, attribute, sort, item), ItemFields.Type.UNKNOWN);
      }
    }
    if (outranking != null) {
      fields.set(ItemFields.LABEL, unescaped(outranking, letter -> null), ItemFields.Type.STRING);
    }
    long packed = graph.packed(sort, item) | fields.packed();
    if (sort == Sort.NODE) {
      graph.relabelNode(item, packed);
    } else {
      graph.relabelEdge(item, packed);
    }
    // The names in an edge's label would read otherwise on its opposite.
    if (fields.isKept() && first != null && (sort == Sort.NODE || !first.text().contains("\\"))) {
      preserved.setSpelling(sort, item, packed, "");
    }
  }

  /** Whether Graphviz would draw the label otherwise once it is written as plain text. */
  private static boolean hasOwnSpelling(Value label) {
    String text = label.text();
    if (label.html() || text.isEmpty()) {
      return true;
    }
    // What these stand for may change with an edge's direction, or with a node's name.
    boolean names =
        text.contains("\\E")
            || text.contains("\\T")
            || text.contains("\\H")
            || text.contains("\\N");
    return !names && (text.indexOf('\\') >= 0 || text.indexOf('&') >= 0);
  }

  private String text(Value value, String attribute, Sort sort, int item) {
    if (value.html() || !attribute.endsWith("label")) {
      return value.text();
    }
    // This is Graphviz's default, which it spells out in the files that it writes.
    if (value.text().equals("\\N")) {
      return "";
    }
    return unescaped(value, letter -> substitute(letter, sort, item));
  }

  private String unescaped(Value value, IntFunction<@Nullable String> names) {
    return source.wellFormed(DotText.unescape(value.text(), names), value.offset());
  }

  private @Nullable String substitute(int letter, Sort sort, int item) {
    if (letter == 'G' || sort == Sort.NODE) {
      return letter == 'G' ? name : letter == 'N' ? builder.nodeNames.name(item) : null;
    }
    String tail = builder.nodeNames.name(graph.source(item));
    String head = builder.nodeNames.name(graph.target(item));
    return switch (letter) {
      case 'T' -> tail;
      case 'H' -> head;
      case 'E' -> tail + (directed ? "->" : "--") + head;
      default -> null;
    };
  }

  /** A label in Graft's own syntax. */
  private long typed(Value value) {
    String text = unescaped(value, letter -> null);
    try {
      return PackedLabel.of(Loader.label(source.name(), text));
    } catch (BadInput malformed) {
      String cause = malformed.diagnostics().get(0).message();
      throw source.refusal(
          value.offset(), "expected a label in Graft's syntax here, such as 1:two (" + cause + ")");
    }
  }

  private String exactId(Value value) {
    List<Atom> atoms = PackedLabel.label(typed(value)).atoms();
    if (atoms.size() == 1 && atoms.get(0) instanceof Atom.Text id) {
      return id.value();
    }
    throw source.refusal(value.offset(), "graft_id must be one string in Graft's syntax");
  }

  /** Graphviz unsets an attribute by making it empty. */
  private static @Nullable Value set(DotAttributes attributes, Tag tag) {
    Value value = attributes.get(tag);
    return value == null || value.text().isEmpty() ? null : value;
  }

  private boolean isTrue(@Nullable Value value) {
    String text = value == null ? "" : value.text();
    if (value != null && !text.isEmpty() && !text.equals("true") && !text.equals("false")) {
      throw source.refusal(value.offset(), "expected true or false");
    }
    return text.equals("true");
  }
}
