package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.gp2.Gp2;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.rule.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads a file after all that it imports. Each file is loaded once, however it is reached. */
final class Imports {
  private static final String LIBRARY = "std";
  private static final String LIBRARY_FILE = "std.graft";
  private static final int LONGEST_CHAIN = 100;

  /** By real path. */
  private final Map<String, SymbolTable> loaded = new HashMap<>();

  /** The shown names of the files that are being loaded, by real path, outermost first. */
  private final Map<String, String> underWay = new LinkedHashMap<>();

  private final Sources sources;

  /** The texts that stand in for files, when the sources are loaded again. */
  private @Nullable Iterator<Sources.Text> replay;

  private final @Nullable Charset encoding;
  private final Consumer<Diagnostic> warnings;

  /** Adds what it reads to the sources. */
  Imports(Sources sources, @Nullable Charset encoding, Consumer<Diagnostic> warnings) {
    this.encoding = encoding;
    this.warnings = warnings;
    this.sources = sources;
  }

  /** Takes the imports from these texts, and reads no file. */
  Imports replaying(Iterator<Sources.Text> texts) {
    replay = texts;
    return this;
  }

  /** Without a file, imports are relative to the working directory. */
  SymbolTable load(Reporter reporter, @Nullable Path file) {
    if (Loader.isGp2(reporter.source.name())) {
      return gp2(reporter);
    }
    String key = file == null ? "" : identity(file);
    Syntax.Unit unit = FileParser.parse(reporter);
    SymbolTable symbols = new SymbolTable();
    underWay.put(key, reporter.source.name());
    for (Syntax.Name path : unit.imports()) {
      SymbolTable imported =
          path.text().equals(LIBRARY) ? library(reporter) : file(reporter, file, path);
      symbols.incomplete |= imported == null || imported.incomplete;
      if (imported != null) {
        merge(imported, symbols, reporter, path);
      }
    }
    underWay.remove(key);
    try {
      new Resolver(reporter, symbols).declare(unit.declarations());
    } catch (SyntaxError e) {
      throw reporter.fatal(e);
    }
    return symbols;
  }

  static boolean isInLibrary(String constraint) {
    return resource(LIBRARY_FILE).contains("\nconstraint " + constraint + " =");
  }

  private static void merge(
      SymbolTable imported, SymbolTable into, Reporter reporter, Syntax.Name path) {
    for (SymbolTable.Symbol symbol : imported.all()) {
      symbol.imported = true;
      SymbolTable.Symbol other = into.add(symbol);
      if (other != null) {
        String places = other.place() + " and " + symbol.place();
        reporter.error(path.at(), "two imports declare '" + symbol.name + "': " + places);
      }
    }
  }

  private SymbolTable gp2(Reporter reporter) {
    SymbolTable symbols = new SymbolTable();
    byte[] bytes = reporter.source.bytes();
    List<Gp2.Lowered> declarations =
        Gp2.lower(
            reporter,
            sources.reflectRoots,
            e -> SyntaxHints.explain(e, bytes, ParseContext.GP2, 0));
    if (declarations == null) {
      symbols.incomplete = true;
      return symbols;
    }
    for (Gp2.Lowered lowered : declarations) {
      Syntax.Kind kind = lowered.value() instanceof Rule ? Syntax.Kind.RULE : Syntax.Kind.PROGRAM;
      SymbolTable.Symbol symbol = new SymbolTable.Symbol(kind, lowered.name(), lowered.location());
      symbol.value = lowered.value();
      symbol.height = lowered.height();
      symbols.add(symbol);
    }
    return symbols;
  }

  private SymbolTable library(Reporter importer) {
    SymbolTable symbols = loaded.get(LIBRARY);
    if (symbols == null) {
      sources.library = resource(LIBRARY_FILE);
      symbols =
          new Imports(new Sources(false), null, warnings)
              .load(importer.forImport(Source.of(LIBRARY, sources.library)), null);
      loaded.put(LIBRARY, symbols);
    }
    return symbols;
  }

  /** Null after an error. */
  private @Nullable SymbolTable file(Reporter importer, @Nullable Path from, Syntax.Name path) {
    if (replay != null) {
      return replayed(importer, replay.next());
    }
    Path file;
    String shown;
    try {
      file = from == null ? Path.of(path.text()) : from.resolveSibling(path.text());
      shown =
          from == null
              ? path.text()
              : from.getFileSystem()
                  .getPath(importer.source.name())
                  .resolveSibling(path.text())
                  .toString();
    } catch (InvalidPathException e) {
      return refuse(importer, path, "it is not a path");
    }
    String key = identity(file);
    if (loaded.containsKey(key)) {
      sources.addAgain(key);
      return loaded.get(key);
    } else if (underWay.containsKey(key)) {
      List<String> chain = new ArrayList<>(underWay.values());
      int first = new ArrayList<>(underWay.keySet()).indexOf(key);
      chain.add(chain.get(first));
      return refuse(
          importer,
          path,
          "imports form a cycle, " + String.join(" -> ", chain.subList(first, chain.size())));
    } else if (underWay.size() > LONGEST_CHAIN) {
      return refuse(importer, path, "imports are nested more than " + LONGEST_CHAIN + " deep");

    } else if (!Files.isRegularFile(file)) {
      return refuse(
          importer,
          path,
          "there is no file " + shown + Suggestions.hint(path.text(), List.of(LIBRARY)));
    }
    Source source;
    try {
      source = EncodedText.read(file, shown).decode(encoding, warnings);
    } catch (BadInput e) {
      e.diagnostics().forEach(importer::add);
      return null;
    }
    sources.add(key, source);
    SymbolTable symbols = load(importer.forImport(source), file);
    loaded.put(key, symbols);
    return symbols;
  }

  private SymbolTable replayed(Reporter importer, Sources.Text text) {
    String key = Integer.toString(text.file());
    SymbolTable symbols = loaded.get(key);
    if (symbols == null) {
      symbols = load(importer.forImport(text.source()), null);
      loaded.put(key, symbols);
    }
    return symbols;
  }

  private static @Nullable SymbolTable refuse(Reporter importer, Syntax.Name path, String reason) {
    importer.error(path.at(), "cannot import " + Spelling.string(path.text()) + ": " + reason);
    return null;
  }

  private static String identity(Path file) {
    try {
      return file.toRealPath().toString();
    } catch (IOException e) {
      // A pipe has no real path, and a missing file is reported where it is read.
      return file.toAbsolutePath().toString();
    }
  }

  /** A text that comes with this package. */
  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Imports.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
