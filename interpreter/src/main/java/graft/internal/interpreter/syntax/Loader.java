package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Declarations;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * From text in the language to the trees of {@code semantics}. Every method throws {@link BadInput}
 * with all the errors that it finds.
 */
public final class Loader {
  private static final String GP2 = ".gp2";

  private Loader() {}

  /**
   * Loads a file with its imports. Messages call it {@code shownName}. The encoding is that of the
   * file and its imports, where they are not Unicode. The sources get the texts.
   */
  public static Declarations load(
      Path file,
      String shownName,
      Sources sources,
      @Nullable Charset encoding,
      Consumer<Diagnostic> warnings) {
    Source source = EncodedText.read(file, shownName).decode(encoding, warnings);
    sources.add("", source);
    return load(new Reporter(source, warnings), file, new Imports(sources, encoding, warnings));
  }

  /** Loads what has been loaded before, perhaps by another process, and repeats no warning. */
  public static Declarations reload(Sources sources) {
    Iterator<Sources.Text> texts = sources.texts.iterator();
    Reporter reporter = new Reporter(texts.next().source(), warning -> {});
    return load(
        reporter,
        null,
        new Imports(new Sources(sources.reflectRoots), null, warning -> {}).replaying(texts));
  }

  /** Whether a file of this name is read as GP 2. */
  public static boolean isGp2(String name) {
    return name.regionMatches(true, name.length() - GP2.length(), GP2, 0, GP2.length());
  }

  /** Loads text that is in no file. Its imports are relative to the working directory. */
  public static Declarations load(Source source, Consumer<Diagnostic> warnings) {
    return load(source, new Sources(false), warnings);
  }

  /** Likewise; the sources get the texts. */
  public static Declarations load(Source source, Sources sources, Consumer<Diagnostic> warnings) {
    sources.add("", source);
    return load(new Reporter(source, warnings), null, new Imports(sources, null, warnings));
  }

  /** A closed condition, given as the value of a flag, that may use the declarations. */
  public static Condition condition(Declarations declarations, String flagName, String text) {
    Reporter reporter = reporter(flagName, text);
    try {
      Lexer lexer = new Lexer(reporter.source.bytes(), 0);
      Syntax.ConditionNode tree = new ConditionParser(lexer).parse();
      lexer.expect(Token.END);
      Resolver resolver = new Resolver(reporter, SymbolTable.of(declarations));
      Condition condition = new ConditionResolver(resolver, new BoundItems()).resolve(tree);
      reporter.finish();
      return condition;
    } catch (SyntaxError e) {
      throw reporter.fatal(
          SyntaxHints.explain(e, reporter.source.bytes(), ParseContext.CONDITION, 0));
    }
  }

  /** A command, given as the value of a flag, that may use the declarations. */
  public static Command command(Declarations declarations, String flagName, String text) {
    Reporter reporter = reporter(flagName, text);
    try {
      Lexer lexer = new Lexer(reporter.source.bytes(), 0);
      Syntax.Statement statement = new CommandParser(new ConditionParser(lexer)).command(Token.END);
      Resolver resolver = new Resolver(reporter, SymbolTable.of(declarations));
      Command command = new CommandResolver(resolver, flagName).resolve(statement);
      reporter.finish();
      return command;
    } catch (SyntaxError e) {
      throw reporter.fatal(
          SyntaxHints.explain(e, reporter.source.bytes(), ParseContext.COMMAND, 0));
    }
  }

  /** A label as it is written after a colon: {@code red}, {@code 1:2}, {@code empty}. */
  public static Label label(String flagName, String text) {
    Reporter reporter = reporter(flagName, text);
    try {
      Lexer lexer = new Lexer(reporter.source.bytes(), 0);
      Label label = new ItemParser(lexer).label();
      lexer.expect(Token.END);
      return label;
    } catch (SyntaxError e) {
      throw reporter.fatal(e);
    }
  }

  private static Declarations load(Reporter reporter, @Nullable Path file, Imports imports) {
    SymbolTable symbols = imports.load(reporter, file);
    reporter.finish();
    return symbols.declarations(reporter.source.name());
  }

  /** The text of a flag earns no warnings. */
  private static Reporter reporter(String flagName, String text) {
    return new Reporter(Source.of(flagName, text), warning -> {});
  }
}
