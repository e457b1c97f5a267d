package graft.internal.interpreter.syntax;

import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file declares and imports. Graphs, constraints, and rules together with programs have a
 * namespace each, since the grammar always tells which is meant.
 */
final class SymbolTable {
  /** One declaration, shared by all the files that import it. */
  static final class Symbol {
    final Syntax.Kind kind;
    final String name;
    final Location location;

    /** Set until it has been resolved. */
    Syntax.@Nullable Body pending;

    /** A graph, rule, constraint or program; null while pending, and after an error. */
    @Nullable Object value;

    /** Set for a constraint, once it is resolved. */
    Declarations.@Nullable Template template;

    /** The levels of nesting in it, including those of what it uses. */
    int height;

    boolean imported;

    Symbol(Syntax.Kind kind, String name, Location location) {
      this.kind = kind;
      this.name = name;
      this.location = location;
    }

    String place() {
      return location.file() + ":" + location.line();
    }
  }

  /** Whether an import could not be read, so that an unknown name may be no fault of its own. */
  boolean incomplete;

  private final Map<String, Symbol> graphs = new LinkedHashMap<>();
  private final Map<String, Symbol> constraints = new LinkedHashMap<>();
  private final Map<String, Symbol> commands = new LinkedHashMap<>();

  /** The names that a text on the command line can use. */
  static SymbolTable of(Declarations declarations) {
    SymbolTable symbols = new SymbolTable();
    symbols.addResolved(Syntax.Kind.GRAPH, declarations.graphs());
    symbols.addResolved(Syntax.Kind.RULE, declarations.rules());
    symbols.addResolved(Syntax.Kind.CONSTRAINT, declarations.constraints());
    symbols.addResolved(Syntax.Kind.PROGRAM, declarations.programs());
    return symbols;
  }

  Map<String, Symbol> namespace(Syntax.Kind kind) {
    return switch (kind) {
      case GRAPH -> graphs;
      case CONSTRAINT -> constraints;
      case RULE, PROGRAM -> commands;
    };
  }

  List<Symbol> all() {
    List<Symbol> all = new ArrayList<>(graphs.values());
    all.addAll(constraints.values());
    all.addAll(commands.values());
    return all;
  }

  /** Adds the symbol, unless another has its name: that one is then the answer. */
  @Nullable Symbol add(Symbol symbol) {
    Symbol other = namespace(symbol.kind).putIfAbsent(symbol.name, symbol);
    return symbol.equals(other) ? null : other;
  }

  Declarations declarations(String file) {
    return new Declarations(
        file,
        declared(graphs, HostGraph.class),
        declared(commands, Rule.class),
        declared(constraints, Constraint.class),
        declared(commands, Program.class));
  }

  private <T> void addResolved(Syntax.Kind kind, Map<String, Declarations.Declared<T>> declared) {
    for (Map.Entry<String, Declarations.Declared<T>> entry : declared.entrySet()) {
      Symbol symbol = new Symbol(kind, entry.getKey(), Location.NOWHERE);
      symbol.value = entry.getValue().value();
      symbol.template = entry.getValue().template();
      add(symbol);
    }
  }

  private static <T> Map<String, Declarations.Declared<T>> declared(
      Map<String, Symbol> namespace, Class<T> type) {
    Map<String, Declarations.Declared<T>> declared = new LinkedHashMap<>();
    for (Symbol symbol : namespace.values()) {
      Object value = symbol.value;
      if (value != null && type.isInstance(value)) {
        declared.put(
            symbol.name,
            new Declarations.Declared<>(type.cast(value), symbol.imported, symbol.template));
      }
    }
    return Collections.unmodifiableMap(declared);
  }
}
