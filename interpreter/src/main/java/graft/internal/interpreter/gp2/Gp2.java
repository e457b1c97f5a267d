package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.BreakAnalysis;
import graft.internal.interpreter.frontend.Nesting;
import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.gp2.Gp2Tree.Statement;
import graft.internal.interpreter.gp2.Tokens.Token;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a GP 2 file to rules and programs. A local declaration hides outer ones, and is called
 * {@code Procedure.name} from outside. Procedures are lowered when they are first called.
 */
public final class Gp2 {
  /** The procedure at which a GP 2 program starts. */
  public static final String MAIN = "Main";

  /** A rule or a program, with the levels of nesting in it and in what it calls. */
  public record Lowered(String name, Location location, Object value, int height) {}

  /** What a {@code break} would leave first. */
  private enum Around {
    MAIN,
    PROCEDURE,
    GUARD,
    LOOP
  }

  private static final class Entry {
    final Gp2Tree.Declaration declaration;
    final @Nullable Entry owner;
    final String name;
    final Map<String, Entry> locals = new LinkedHashMap<>();
    @Nullable Lowered lowered;
    boolean leftOut;

    Entry(Gp2Tree.Declaration declaration, @Nullable Entry owner) {
      this.declaration = declaration;
      this.owner = owner;
      name = (owner == null ? "" : owner.name + ".") + declaration.name().text();
    }
  }

  private final Reporter reporter;
  private final boolean reflectRoots;
  private final Nesting nesting = new Nesting();
  private final BreakAnalysis breaks = new BreakAnalysis();
  private final Map<String, Entry> globals = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> underWay = new ArrayList<>();

  private boolean beyondMain;

  private Gp2(Reporter reporter, boolean reflectRoots) {
    this.reporter = reporter;
    this.reflectRoots = reflectRoots;
  }

  /**
   * Every declaration in the reporter's source, or null after a syntax error, which {@code advice}
   * may reword. With {@code reflectRoots}, a left node without {@code (R)} matches no root.
   */
  public static @Nullable List<Lowered> lower(
      Reporter reporter, boolean reflectRoots, UnaryOperator<SyntaxError> advice) {
    List<Gp2Tree.Declaration> declarations = ProgramParser.parse(reporter, advice);
    try {
      return declarations == null ? null : new Gp2(reporter, reflectRoots).file(declarations);
    } catch (SyntaxError e) {
      throw reporter.fatal(e);
    }
  }

  private List<Lowered> file(List<Gp2Tree.Declaration> declarations) {
    declare(declarations, null);
    Entry main = globals.get(MAIN);
    if (main == null) {
      reporter.error(0, "a GP 2 program needs a declaration 'Main = ...'");
    } else {
      lowered(main);
    }
    beyondMain = true;
    List<Lowered> all = new ArrayList<>();
    for (Entry entry : entries) {
      Lowered lowered = lowered(entry);
      if (!entry.leftOut) {
        all.add(lowered);
      }
    }
    return all;
  }

  private void declare(List<Gp2Tree.Declaration> declarations, @Nullable Entry owner) {
    for (Gp2Tree.Declaration declaration : declarations) {
      Token name = declaration.name();
      Entry entry = new Entry(declaration, owner);
      Entry other = (owner == null ? globals : owner.locals).putIfAbsent(name.text(), entry);
      if (other != null) {
        int line = reporter.source.line(other.declaration.name().at());
        reporter.error(name.at(), name.quoted() + " is already declared, on line " + line);
        continue;
      }
      entries.add(entry);
      if (declaration instanceof Gp2Tree.Procedure procedure) {
        declare(procedure.locals(), entry);
      }
    }
  }

  private Lowered lowered(Entry entry) {
    if (entry.lowered != null) {
      return entry.lowered;
    }
    Location location = reporter.location(entry.declaration.name().at(), entry.name);
    int deepestOutside = nesting.deepest;
    nesting.deepest = nesting.depth;
    Object value;
    if (entry.declaration instanceof Gp2Tree.Procedure procedure) {
      underWay.add(entry);
      Command body =
          command(
              procedure.body(), entry, entry.name.equals(MAIN) ? Around.MAIN : Around.PROCEDURE);
      underWay.remove(underWay.size() - 1);
      value = new Program(entry.name, List.of(), List.of(), body, location);
    } else {
      value =
          RuleLowering.lower(reporter, (Gp2Tree.Schema) entry.declaration, location, reflectRoots);
    }
    entry.lowered = new Lowered(entry.name, location, value, nesting.deepest - nesting.depth);
    nesting.deepest = deepestOutside;
    return entry.lowered;
  }

  private Command command(Statement statement, Entry scope, Around around) {
    nesting.enter(1, statement.token().at());
    List<Statement> parts = statement.parts();
    Command command =
        switch (statement.form()) {
          case CALL -> call(statement.token(), scope, around);
          case SET, FAIL -> apply(rules(parts, scope), statement.token());
          case SEQUENCE -> new Command.Sequence(commands(parts, scope, around));
          case OR -> new Command.Choice(commands(parts, scope, around));
          case IF, TRY ->
              new Command.Branch(
                  statement.form() == Gp2Tree.Form.TRY,
                  command(parts.get(0), scope, Around.GUARD),
                  command(parts.get(1), scope, around),
                  command(parts.get(2), scope, around));
          case LOOP -> new Command.Loop(command(parts.get(0), scope, Around.LOOP), List.of());
          case SKIP -> Command.SKIP;
          case BREAK -> Command.BREAK;
        };
    nesting.leave(1);
    if (statement.form() == Gp2Tree.Form.BREAK
        && (around == Around.MAIN || around == Around.GUARD)) {
      reporter.error(
          statement.token().at(),
          around == Around.GUARD
              ? "'break' cannot leave a guard: it must stand in a loop inside the guard"
              : "'break' must stand in a loop");
    }
    return command;
  }

  private List<Command> commands(List<Statement> statements, Entry scope, Around around) {
    List<Command> commands = new ArrayList<>();
    for (Statement statement : statements) {
      commands.add(command(statement, scope, around));
    }
    return List.copyOf(commands);
  }

  private Command call(Token name, Entry scope, Around around) {
    Object callee = use(name, scope);
    if (callee instanceof Program program) {
      if ((around == Around.MAIN || around == Around.GUARD) && breaks.escapeFrom(program)) {
        reporter.error(name.at(), BreakAnalysis.needsLoop(program, around == Around.GUARD));
      }
      return new Command.Call(program);
    }
    return callee instanceof Rule rule ? apply(List.of(rule), name) : Command.FAIL;
  }

  private List<Rule> rules(List<Statement> calls, Entry scope) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    for (Statement call : calls) {
      if (use(call.token(), scope) instanceof Rule rule) {
        rules.put(rule.name(), rule);
      }
    }
    return List.copyOf(rules.values());
  }

  private Command apply(List<Rule> rules, Token first) {
    return new Command.Apply(rules, reporter.location(first.at(), ""));
  }

  /** The rule or program, or null after an error. */
  private @Nullable Object use(Token name, Entry scope) {
    Entry entry = find(name, scope);
    if (entry == null) {
      return null;
    } else if (underWay.contains(entry)) {
      StringBuilder cycle = new StringBuilder();
      for (Entry caller : underWay.subList(underWay.indexOf(entry), underWay.size())) {
        cycle.append(caller.name).append(" -> ");
      }
      String fault = name.quoted() + " calls itself (" + cycle + entry.name + ")";
      reporter.error(name.at(), fault + ", but a procedure may not be recursive");
      return null;
    }
    Lowered lowered = lowered(entry);
    if (entry.leftOut) {
      leaveOutCallers();
    }
    nesting.enter(lowered.height(), name.at());
    nesting.leave(lowered.height());
    return lowered.value();
  }

  private @Nullable Entry find(Token name, Entry scope) {
    for (Entry outer = scope; outer != null; outer = outer.owner) {
      if (outer.locals.containsKey(name.text())) {
        return outer.locals.get(name.text());
      }
    }
    return globals.containsKey(name.text()) ? globals.get(name.text()) : outOfScope(name);
  }

  /** GP 2's compiler lets anyone call a local procedure, so one whose name is unique will do. */
  private @Nullable Entry outOfScope(Token name) {
    List<Entry> namesakes = new ArrayList<>();
    List<String> candidates = new ArrayList<>(List.of("skip", "fail", "break"));
    for (Entry entry : entries) {
      candidates.add(entry.declaration.name().text());
      if (entry.declaration.name().is(name.text())) {
        namesakes.add(entry);
      }
    }
    if (namesakes.size() == 1 && name.isCapitalised()) {
      return namesakes.get(0);
    }
    unknown(
        name,
        "unknown "
            + (name.isCapitalised() ? "procedure " : "rule ")
            + name.quoted()
            + (namesakes.isEmpty()
                ? Suggestions.hint(name.text(), candidates)
                : "; " + namesakes.get(0).name + " is local to its procedure"));
    return null;
  }

  /**
   * GP 2's compiler does not look into a procedure that Main never reaches, so a fault there is no
   * error.
   */
  private void unknown(Token name, String message) {
    if (beyondMain) {
      String caller = underWay.get(underWay.size() - 1).name;
      reporter.warning(name.at(), caller + " is left out, as Main does not need it: " + message);
      leaveOutCallers();
    } else {
      reporter.error(name.at(), message);
    }
  }

  private void leaveOutCallers() {
    for (Entry caller : underWay) {
      caller.leftOut = true;
    }
  }
}
