package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.BreakAnalysis;
import graft.internal.interpreter.frontend.Nesting;
import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.semantics.condition.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the declarations of one file, each when it is first used, so that they may come in any
 * order. Ordinary errors are reported and passed over; a passed limit is thrown as a {@link
 * SyntaxError} and ends the load.
 */
final class Resolver {
  final Reporter reporter;
  final Nesting nesting = new Nesting();
  final BreakAnalysis breaks = new BreakAnalysis();

  /**
   * Counts the places, in the conditions being read for the first time, where items may coincide.
   */
  int overlapping;

  private final SymbolTable symbols;
  private final List<SymbolTable.Symbol> underWay = new ArrayList<>();

  Resolver(Reporter reporter, SymbolTable symbols) {
    this.reporter = reporter;
    this.symbols = symbols;
  }

  void declare(List<Syntax.Declaration> declarations) {
    List<SymbolTable.Symbol> own = new ArrayList<>();
    for (Syntax.Declaration declaration : declarations) {
      Syntax.Name name = declaration.name();
      SymbolTable.Symbol symbol =
          new SymbolTable.Symbol(
              declaration.kind(), name.text(), reporter.location(name.at(), name.text()));
      symbol.pending = declaration.body();
      own.add(symbol);
      SymbolTable.Symbol other = symbols.add(symbol);
      if (other != null) {
        String earlier = "as a " + other.kind.keyword() + " at " + other.place();
        reporter.error(name.at(), name.quoted() + " is already declared, " + earlier);
      }
    }
    for (SymbolTable.Symbol symbol : own) {
      resolve(symbol);
    }
  }

  /** What the name stands for, or null after an error. A rule will do where a program is wanted. */
  @Nullable Object use(Syntax.Kind wanted, Syntax.Name name) {
    SymbolTable.Symbol symbol = symbols.namespace(wanted).get(name.text());
    if (symbol == null || (wanted == Syntax.Kind.RULE && symbol.kind != wanted)) {
      unknown(wanted, name);
      return null;
    } else if (underWay.contains(symbol)) {
      StringBuilder cycle = new StringBuilder();
      for (SymbolTable.Symbol user : underWay.subList(underWay.indexOf(symbol), underWay.size())) {
        cycle.append(user.name).append(" -> ");
      }
      String fault = " uses itself (" + cycle + symbol.name + "), but nothing may be recursive";
      reporter.error(name.at(), name.quoted() + fault);
      return null;
    }
    resolve(symbol);
    nesting.enter(symbol.height, name.at());
    nesting.leave(symbol.height);
    return symbol.value;
  }

  /** The text of a constraint that {@link #use} has given. */
  ConstraintTemplate template(Syntax.Name name) {
    SymbolTable.Symbol symbol = symbols.namespace(Syntax.Kind.CONSTRAINT).get(name.text());
    return (ConstraintTemplate) Objects.requireNonNull(Objects.requireNonNull(symbol).template);
  }

  /** A resolver for reading the same text again, which repeats no warning. */
  Resolver quiet() {
    return new Resolver(new Reporter(reporter.source, warning -> {}), symbols);
  }

  boolean declares(Syntax.Kind kind, Syntax.Name name) {
    return symbols.namespace(kind).containsKey(name.text());
  }

  private void unknown(Syntax.Kind wanted, Syntax.Name name) {
    String what = wanted == Syntax.Kind.PROGRAM ? "rule or program" : wanted.keyword();
    for (Syntax.Kind kind : Syntax.Kind.values()) {
      SymbolTable.Symbol other = symbols.namespace(kind).get(name.text());
      if (other != null) {
        misused(name, name.quoted() + " is a " + other.kind.keyword() + ", not a " + what);
        return;
      }
    }
    if (!symbols.incomplete) {
      misused(name, "unknown " + what + " " + name.quoted() + hint(wanted, name.text()));
    }
  }

  private void misused(Syntax.Name name, String reason) {
    SyntaxError error =
        SyntaxHints.explain(
            new SyntaxError(name.at(), reason),
            reporter.source.bytes(),
            ParseContext.NAME,
            name.at());
    reporter.error(error.offset, error.reason);
  }

  private String hint(Syntax.Kind wanted, String name) {
    List<String> candidates = new ArrayList<>(symbols.namespace(wanted).keySet());
    if (wanted == Syntax.Kind.PROGRAM) {
      candidates.addAll(List.of("skip", "fail", "break"));
    } else if (wanted == Syntax.Kind.CONSTRAINT) {
      if (Imports.isInLibrary(name)) {
        return "; the library has one: add import \"std\" to the file";
      }
      candidates.addAll(List.of("true", "false", "exists", "forall", "path", "upath"));
    }
    return Suggestions.hint(name, candidates);
  }

  private void resolve(SymbolTable.Symbol symbol) {
    Syntax.Body body = symbol.pending;
    if (body == null) {
      return;
    }
    symbol.pending = null;
    int deepestOutside = nesting.deepest;
    nesting.deepest = nesting.depth;
    underWay.add(symbol);
    symbol.value = value(symbol, body);
    underWay.remove(underWay.size() - 1);
    symbol.height = nesting.deepest - nesting.depth;
    nesting.deepest = deepestOutside;
  }

  private Object value(SymbolTable.Symbol symbol, Syntax.Body body) {
    String name = symbol.name;
    Location location = symbol.location;
    if (body instanceof Syntax.RuleBody rule) {
      return new RuleResolver(this).resolve(name, rule, location);
    } else if (body instanceof Syntax.ProgramBody program) {
      return new CommandResolver(this, name).program(program, location);
    } else if (body instanceof Syntax.ConstraintBody constraint) {
      ConstraintTemplate template = new ConstraintTemplate(this, constraint);
      symbol.template = template;
      return template.declare(name, location);
    }
    return ((Syntax.GraphBody) body).graph();
  }
}
