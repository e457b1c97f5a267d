package graft.internal.interpreter.graphfiles;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.dot.DotLexer;
import graft.internal.interpreter.formats.dot.MavenLog;
import graft.internal.interpreter.formats.gml.GmlReader;
import graft.internal.interpreter.formats.graph6.Graph6File;
import graft.internal.interpreter.formats.host.HostReader;
import graft.internal.interpreter.formats.table.CsvComments;
import graft.internal.interpreter.formats.table.CsvLayout;
import graft.internal.interpreter.formats.table.DimacsReader;
import graft.internal.interpreter.formats.table.MatrixMarketReader;
import graft.internal.interpreter.formats.table.PajekReader;
import graft.internal.interpreter.formats.xml.XmlProlog;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.interpreter.source.Source;
import java.io.File;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells a file's format: by its extension or, where it has none, by its first token. A file with an
 * edge list's extension is in another format only if its start leaves no doubt.
 */
final class FormatDetection {
  private static final Set<String> LOOSE_EXTENSIONS = Set.of(".txt", ".edges", ".edgelist");

  private FormatDetection() {}

  static Format format(String name, EncodedText encoded) {
    String file = new File(name).getName().toLowerCase(Locale.ROOT);
    String unpacked = file.endsWith(".gz") ? file.substring(0, file.length() - 3) : file;
    Format format = Format.ofFile(unpacked);
    if (format == Format.CSV || format == Format.TSV) {
      return Objects.requireNonNullElse(ofBanner(encoded.decode()), format);
    } else if (format != null) {
      return format;
    } else if (unpacked.endsWith(".cyjs")) {
      // It is no extension of the format, since Cytoscape does not read the JSON that Graft writes.
      return Format.JSON;
    }
    // Latin-1 never fails to decode, and first tokens are ASCII.
    Source lenient = encoded.asLatin1();
    Source source = lenient != null ? lenient : encoded.decode();
    Format announced = ofBanner(source);
    int dot = unpacked.lastIndexOf('.');
    if (announced != null) {
      return announced;
    } else if (dot <= 0) {
      return ofContent(source);
    } else if (LOOSE_EXTENSIONS.contains(unpacked.substring(dot))) {
      return ofText(source);
    } else if (new CsvComments(source).isKonect) {
      // KONECT calls its files out.NAME.
      return Format.TSV;
    }
    throw unknown(name, "the extension '" + unpacked.substring(dot) + "' is no graph format");
  }

  /** The line-based format that a text announces, and that could pass for an edge list. */
  private static @Nullable Format ofBanner(Source source) {
    if (MatrixMarketReader.opens(source)) {
      return Format.MATRIX_MARKET;
    }
    return PajekReader.opens(source)
        ? Format.PAJEK
        : DimacsReader.opens(source) ? Format.DIMACS : null;
  }

  /** An edge list's first node may be called "graph" or "c", or be in brackets. */
  private static Format ofText(Source source) {
    Format table = CsvLayout.detect(source);
    Format other = source.isBlank() ? null : ofFirstToken(source);
    String head = source.text(0, Math.min(source.bytes().length, 1 << 12));
    boolean sure =
        other != null
            && switch (other) {
              case DIMACS -> false;
              case DOT -> head.contains("{") && !head.contains("{'") && !head.contains(" {}\n");
              case GRAPHML -> head.contains("<?xml") || head.contains("<graphml");
              case JSON -> head.contains("\":") || head.contains("\" :");
              case GRAPH -> table == null && head.contains("(");
              case GRAPH6, SPARSE6, DIGRAPH6 -> table == null;
              default -> true;
            };
    return other != null && sure ? other : Objects.requireNonNullElse(table, Format.TSV);
  }

  private static Format ofContent(Source source) {
    if (source.isBlank()) {
      throw new BadInput(source.name(), "the input is empty");
    }
    Format format = ofFirstToken(source);
    // A header may start like sparse6, as Neo4j's do, and stand below a title.
    if (format == null || format == Format.GRAPH6 || format == Format.SPARSE6) {
      Format table = CsvLayout.detect(source);
      format = table != null ? table : format != null ? format : CsvLayout.detectNumbers(source);
    }
    if (format == null && MavenLog.graphs(source) != null) {
      return Format.DOT;
    } else if (format == null) {
      throw unknown(source.name(), "cannot tell the format from the first token");
    }
    return format;
  }

  private static @Nullable Format ofFirstToken(Source source) {
    byte[] text = source.bytes();
    Format sixBits = Graph6File.detect(source);
    if (sixBits != null) {
      return sixBits;
    }
    int at = new DotLexer(source).skipBlanks();
    if (at == text.length || text[at] == '(') {
      return Format.GRAPH;
    }
    int end = at;
    while (end < text.length && Character.isLetter(text[end] & 0x7F)) {
      end++;
    }
    String word = source.text(at, end).toLowerCase(Locale.ROOT);
    if (text[at] == '<') {
      return XmlProlog.rootIs(source, "gxl")
          ? Format.GXL
          : XmlProlog.rootIs(source, "gexf") ? Format.GEXF : Format.GRAPHML;
    } else if (GmlReader.opensAt(source, word, end)) {
      return Format.GML;
    }
    if (word.equals("c") || word.equals("p")) {
      return Format.DIMACS;
    } else if (Set.of("digraph", "graph", "strict").contains(word)
        || (text[at] == '[' && MavenLog.graphs(source) != null)) {
      return Format.DOT;
    } else if (text[at] == '[' && HostReader.opensAt(source, at)) {
      return Format.HOST;
    } else if (text[at] == '{' || text[at] == '[') {
      return Format.JSON;
    }
    return null;
  }

  private static BadInput unknown(String name, String cause) {
    String fix = "; name the format with --from (" + Format.choices() + ")";
    return new BadInput(name, cause + fix);
  }
}
