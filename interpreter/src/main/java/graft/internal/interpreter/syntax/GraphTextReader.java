package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.NameTable;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@code .graph} file, or the body of a {@code graph} declaration, straight into a {@link
 * HostGraph}. Items are numbered in the order of their first mention, and their names become their
 * ids. As in the other formats, nodes and edges have separate ids, and an id may be any word.
 */
public final class GraphTextReader {
  private static final int BATCH = 256;

  private final HostGraph graph = new HostGraph();
  private final Names nodeNames = new Names();
  private final Names edgeNames = new Names();
  private final Lexer lexer;
  private final ItemParser item;
  private final GraphLineScanner lines;

  /** Edges wait here to be added together, so that their cache misses overlap. */
  private final int[] ends = new int[2 * BATCH];

  private final long[] packedLabels = new long[BATCH];
  private int waiting;
  private boolean reserved;

  private GraphTextReader(Lexer lexer) {
    this.lexer = lexer;
    item = new ItemParser(lexer);
    lines = new GraphLineScanner(lexer.bytes);
  }

  /** Reads a whole file, or throws {@link BadInput} at its first error. */
  public static HostGraph read(Source source) {
    return read(source, true);
  }

  /** Without short cuts, every line goes through the lexer. */
  public static HostGraph read(Source source, boolean shortCuts) {
    try {
      return read(new Lexer(source.bytes(), 0), Token.END, shortCuts);
    } catch (SyntaxError e) {
      SyntaxError error = SyntaxHints.explain(e, source.bytes(), ParseContext.GRAPH, 0);
      throw source.refusal(error.offset, error.reason);
    }
  }

  /** Reads up to the closing token, and leaves the lexer there. */
  static HostGraph read(Lexer lexer, Token closing) {
    return read(lexer, closing, false);
  }

  private static HostGraph read(Lexer lexer, Token closing, boolean shortCuts) {
    GraphTextReader text = new GraphTextReader(lexer);
    if (!lexer.at(closing)) {
      do {
        if (shortCuts && lexer.at(Token.OPEN_PAREN)) {
          text.plainLines();
        }
        text.chain();
      } while (lexer.accept(Token.COMMA) || lexer.at(Token.OPEN_PAREN));
    }
    if (!lexer.at(closing)) {
      throw lexer.expected("an edge, a node or " + closing.description);
    }
    HostGraph graph = text.graph;
    graph.setIds(
        Ids.of(Sort.NODE, graph.nodeCount(), text.nodeNames),
        Ids.of(Sort.EDGE, graph.edgeCount(), text.edgeNames));
    return graph;
  }

  /** Leaves the lexer at the first line that is not plain. */
  private void plainLines() {
    int at = lexer.start;
    for (int next = lines.read(at); next >= 0; next = lines.read(at)) {
      plainLine();
      at = next;
    }
    addWaiting();
    if (at > lexer.start) {
      lexer.end = at;
      lexer.advance();
    }
  }

  private void plainLine() {
    int near = plainNode(lines.nearFrom, lines.nearTo);
    if (lines.farFrom < 0) {
      return;
    }
    ends[2 * waiting] = near;
    ends[2 * waiting + 1] = plainNode(lines.farFrom, lines.farTo);
    packedLabels[waiting++] = lines.edgeLabel;
    if (waiting == BATCH) {
      if (!reserved) {
        reserved = true;
        int edges = graph.edgeCount() + BATCH + lines.arrowsAfter(lines.farTo);
        graph.reserve(0, edges + edges / 64);
      }
      addWaiting();
    }
  }

  private int plainNode(int from, int to) {
    int name = nodeNames.table.intern(lexer.bytes, from, to);
    int node = nodeNames.item(name);
    if (node < 0) {
      node = graph.addNode(PackedLabel.BLANK);
      nodeNames.bind(name, node, 0);
    }
    return node;
  }

  private void addWaiting() {
    for (int i = 0; i < waiting; i++) {
      graph.addEdge(ends[2 * i], ends[2 * i + 1], packedLabels[i]);
    }
    waiting = 0;
  }

  private void chain() {
    int near = node();
    for (Syntax.Direction direction = item.edge(); direction != null; direction = item.edge()) {
      if (direction == Syntax.Direction.EITHER) {
        throw new SyntaxError(item.at, "an edge of a graph needs a direction: write '->' or '<-'");
      }
      int at = item.at;
      int name = name(edgeNames);
      long mask = item.mask;
      long bits = item.bits;
      int far = node();
      int source = direction == Syntax.Direction.FORWARD ? near : far;
      int target = direction == Syntax.Direction.FORWARD ? far : near;
      int edge = edgeNames.item(name);
      if (edge < 0) {
        edgeNames.bind(name, graph.addEdge(source, target, bits), mask);
      } else if (graph.source(edge) != source || graph.target(edge) != target) {
        throw new SyntaxError(at, "'" + edgeNames.apply(edge) + "' is an edge with other ends");
      } else {
        graph.relabelEdge(edge, edgeNames.relabel(name, graph.edgeLabel(edge), mask, bits, at));
      }
      near = far;
    }
  }

  private int node() {
    item.node();
    int name = name(nodeNames);
    int node = nodeNames.item(name);
    if (node < 0) {
      node = graph.addNode(item.bits);
      nodeNames.bind(name, node, item.mask);
    } else if (item.mask != 0) {
      graph.relabelNode(
          node, nodeNames.relabel(name, graph.nodeLabel(node), item.mask, item.bits, item.at));
    }
    return node;
  }

  /** The number of the last item's name, or -1 if it has none. */
  private int name(Names names) {
    if (item.nameFrom == item.nameTo) {
      return -1;
    }
    return lexer.bytes[item.nameFrom] == '`'
        ? names.table.intern(lexer.nameAt(item.nameFrom, item.nameTo))
        : names.table.intern(lexer.bytes, item.nameFrom, item.nameTo);
  }

  /** The named items of one sort; as a function, the id of an item. */
  private static final class Names implements IntFunction<@Nullable String> {
    private final NameTable table = new NameTable();
    private int count;

    /** By name. Both are numbered by first mention, so this is sorted. */
    private int[] items = new int[8];

    /** By name, the bits that have been written, as a mask; the sign extends to the label. */
    private byte[] masks = new byte[8];

    int item(int name) {
      if (name < 0 || name >= count) {
        return -1;
      }
      // While every item has a name the numbers agree, which saves a cache miss for each mention.
      return items[count - 1] == count - 1 ? name : items[name];
    }

    void bind(int name, int item, long mask) {
      if (name < 0) {
        return;
      } else if (name == items.length) {
        items = Arrays.copyOf(items, 2 * name);
        masks = Arrays.copyOf(masks, 2 * name);
      }
      items[name] = item;
      masks[name] = (byte) mask;
      count++;
    }

    /** The packed label after a further mention, which may add to earlier ones but not differ. */
    long relabel(int name, long packed, long mask, long bits, int at) {
      String clash = ItemParser.clash(masks[name] & mask, packed, bits);
      if (clash != null) {
        throw new SyntaxError(at, "'" + table.name(name) + "' " + clash);
      }
      masks[name] = (byte) (masks[name] | mask);
      return packed | bits;
    }

    @Override
    public @Nullable String apply(int item) {
      int name = item(item) == item ? item : Arrays.binarySearch(items, 0, count, item);
      return name < 0 ? null : table.name(name);
    }
  }
}
