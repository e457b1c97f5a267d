package graft.internal.interpreter.formats.dot;

import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.PlaceReporter;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.formats.dot.DotLexer.Kind;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The grammar of DOT, by recursive descent; {@link DotGraph} gives the statements their meaning.
 *
 * <pre>
 * graph     = [ "strict" ] ( "graph" | "digraph" ) [ ID ] body
 * body      = "{" { statement [ ";" ] } "}"
 * statement = ( "graph" | "node" | "edge" ) lists | ID "=" ID
 *           | operand { ( "->" | "--" ) operand } [ lists ]
 * operand   = node { "," node } | [ "subgraph" [ ID ] ] body
 * node      = ID [ ":" ID [ ":" ID ] ]
 * lists     = "[" { ID "=" ID [ ";" | "," ] } "]" [ lists ]
 * </pre>
 */
final class DotParser {
  private static final Set<String> LATIN1 =
      Set.of("latin1", "latin-1", "l1", "iso-8859-1", "iso_8859-1", "iso8859-1", "iso-ir-100");

  private final Source source;
  private final ReadState state;
  private final DotLexer lexer;
  private final List<LabelAttributes> labels;
  final List<HostGraph> graphs = new ArrayList<>();
  boolean declaresLatin1;

  DotParser(Source source, ReadState state) {
    this.source = source;
    this.state = state;
    this.lexer = new DotLexer(source);
    Set<String> reserved = Set.of("id", "key");
    labels = LabelAttributes.bySort(new PlaceReporter(source, state), reserved, reserved);
  }

  static boolean startsGraph(Source source) {
    DotLexer lexer = new DotLexer(source);
    lexer.next();
    return lexer.kind == Kind.STRICT || lexer.kind == Kind.GRAPH || lexer.kind == Kind.DIGRAPH;
  }

  void file() {
    if (source.isBlank()) {
      throw new BadInput(source.name(), "the file is empty");
    }
    lexer.next();
    do {
      graph();
      accept(';');
    } while (lexer.kind != Kind.END);
    if (lexer.firstSplit >= 0) {
      String message = "as in Graphviz, an id ends after this number; put the whole id in quotes";
      state.warn(source, lexer.firstSplit, message);
    }
    if (lexer.firstNoBreak >= 0) {
      String message =
          "a no-break space (U+00A0) is read as a blank, unless it is inside a word; Graphviz reads it as a letter";
      state.warn(source, lexer.firstNoBreak, message);
    }
  }

  private void graph() {
    boolean strict = accept(Kind.STRICT);
    boolean directed = accept(Kind.DIGRAPH);
    if (!directed && !accept(Kind.GRAPH)) {
      throw expected("'digraph' or 'graph'");
    }
    String name = lexer.kind == Kind.ID ? id("a name") : "";
    DotScope scope = new DotScope(null);
    DotGraph graph = new DotGraph(labels, name, directed, strict, scope.others);
    body(graph, scope);
    graphs.add(graph.build());
  }

  private void body(DotGraph graph, DotScope scope) {
    int opening = lexer.start;
    if (scope.depth > ReadState.MOST_DEPTH) {
      throw source.refusal(
          opening, "subgraphs are nested too deeply: the limit is " + ReadState.MOST_DEPTH);
    }
    expect('{');
    scope.open();
    while (!accept('}')) {
      if (lexer.kind == Kind.END) {
        throw source.refusal(opening, "this '{' is never closed; is the file cut short?");
      }
      if (!accept(';')) {
        statement(graph, scope);
      }
    }
    scope.close();
  }

  private void statement(DotGraph graph, DotScope scope) {
    Kind kind = lexer.kind;
    if (kind == Kind.GRAPH || kind == Kind.NODE || kind == Kind.EDGE) {
      lexer.next();
      if (!lexer.is('[')) {
        throw expected("'[' (a node named like a keyword needs quotes)");
      }
      Sort sort = kind == Kind.NODE ? Sort.NODE : Sort.EDGE;
      DotAttributes attributes = lists(kind, sort, graph, scope);
      if (kind != Kind.GRAPH) {
        scope.setDefaults(sort, attributes);
      }
    } else if (kind == Kind.ID && lexer.precedes('=')) {
      attribute(DotAttributes.NONE, Kind.GRAPH, Sort.NODE, graph, scope);
    } else {
      compound(graph, scope);
    }
  }

  private void compound(DotGraph graph, DotScope scope) {
    int start = lexer.start;
    List<DotGraph.Operand> operands = new ArrayList<>(2);
    operands.add(operand(graph, scope));
    while (lexer.kind == Kind.ARROW || lexer.kind == Kind.LINE) {
      if ((lexer.kind == Kind.ARROW) != graph.directed) {
        throw source.refusal(
            lexer.start,
            graph.directed
                ? "edges of a digraph are written '->', not '--'"
                : "edges of an undirected graph are written '--'; for '->', start with 'digraph'");
      }
      lexer.next();
      operands.add(operand(graph, scope));
    }
    Sort sort = operands.size() == 1 ? Sort.NODE : Sort.EDGE;
    graph.statement(start, operands, lists(Kind.ID, sort, graph, scope), scope);
  }

  private DotGraph.Operand operand(DotGraph graph, DotScope scope) {
    if (accept(Kind.SUBGRAPH) || lexer.is('{')) {
      String name = lexer.kind == Kind.ID ? id("a name") : null;
      graph.preserved.grouped |= name != null && name.startsWith("cluster");
      DotScope inner = scope.subgraph(name);
      body(graph, inner);
      return inner;
    }
    int[] nodes = {node(graph, scope)};
    Map<Integer, String> ports = port(0, Map.of());
    int count = 1;
    while (accept(',')) {
      nodes = count < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * count);
      nodes[count] = node(graph, scope);
      ports = port(count++, ports);
    }
    return new DotGraph.Listed(count == nodes.length ? nodes : Arrays.copyOf(nodes, count), ports);
  }

  private int node(DotGraph graph, DotScope scope) {
    if (lexer.kind != Kind.ID) {
      throw expected("a node or a subgraph");
    }
    int node = graph.node(lexer, scope);
    lexer.next();
    return node;
  }

  /** The ports so far, with that of the node at this position if one follows. */
  private Map<Integer, String> port(int position, Map<Integer, String> ports) {
    if (!accept(':')) {
      return ports;
    }
    String port = id("a port");
    Map<Integer, String> all = ports.isEmpty() ? new HashMap<>() : ports;
    all.put(position, accept(':') ? port + ":" + id("a port") : port);
    return all;
  }

  /** The owner is the keyword before the lists, or {@code ID} for items. */
  private DotAttributes lists(Kind owner, Sort sort, DotGraph graph, DotScope scope) {
    DotAttributes attributes = DotAttributes.NONE;
    while (accept('[')) {
      while (!accept(']')) {
        attributes = attribute(attributes, owner, sort, graph, scope);
        if (!accept(',')) {
          accept(';');
        }
      }
    }
    return attributes;
  }

  private DotAttributes attribute(
      DotAttributes before, Kind owner, Sort sort, DotGraph graph, DotScope scope) {
    String name = id("an attribute or ']'");
    expect('=');
    int offset = lexer.start;
    boolean html = lexer.html;
    String text = id("a value");
    DotAttributes.Value value = new DotAttributes.Value(text, html, offset);
    DotAttributeLists others = scope.others;
    if (owner != Kind.GRAPH) {
      // As a default a key means nothing, but written on each edge it would merge them.
      boolean idle = owner == Kind.EDGE && name.equals("key");
      return idle ? before : before.with(name, value, labels.get(sort.ordinal()), others);
    } else if (scope.depth > 0) {
      graph.preserved.grouped = true;
    } else if (!name.equals("charset")) {
      others.ofGraph = others.with(others.ofGraph, name, value.spelt());
    } else {
      declaresLatin1 |= LATIN1.contains(text.toLowerCase(Locale.ROOT));
    }
    return before;
  }

  private String id(String what) {
    if (lexer.kind != Kind.ID) {
      throw expected(what);
    }
    String id = lexer.string();
    lexer.next();
    return id;
  }

  private boolean accept(Kind kind) {
    return passIf(lexer.kind == kind);
  }

  private boolean accept(char symbol) {
    return passIf(lexer.is(symbol));
  }

  private boolean passIf(boolean wanted) {
    if (wanted) {
      lexer.next();
    }
    return wanted;
  }

  private void expect(char symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private BadInput expected(String what) {
    String token = lexer.string();
    String shown = token.length() > 40 ? token.substring(0, 40) + "..." : token;
    String found = lexer.kind == Kind.END ? "the end of the file" : "'" + shown + "'";
    boolean inId = lexer.is('-') || lexer.is('.') || lexer.is('/') || lexer.is('\'');
    String hint = inId ? "; an id with this character needs double quotes" : "";
    hint = token.indexOf('\u00A0') >= 0 ? ", which holds a no-break space (U+00A0)" : hint;
    return source.refusal(lexer.start, "expected " + what + ", found " + found + hint);
  }
}
