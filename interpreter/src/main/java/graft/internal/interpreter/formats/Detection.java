package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Encoded;
import graft.internal.interpreter.source.Source;
import java.io.File;
import java.util.Locale;
import java.util.Set;

/** Tells a file's format: by its extension or, where it has none, by its first token. */
final class Detection {
  private Detection() {}

  static Format format(String name, Encoded encoded) {
    String file = new File(name).getName().toLowerCase(Locale.ROOT);
    String unpacked = file.endsWith(".gz") ? file.substring(0, file.length() - 3) : file;
    Format format = Format.ofFile(unpacked);
    if (format != null) {
      return format;
    }
    int dot = unpacked.lastIndexOf('.');
    if (dot > 0) {
      throw unknown(name, "the extension '" + unpacked.substring(dot) + "' is no graph format");
    }
    // Latin-1 never fails to decode, and first tokens are ASCII.
    Source lenient = encoded.asLatin1();
    return ofContent(lenient != null ? lenient : encoded.decode());
  }

  private static Format ofContent(Source source) {
    byte[] text = source.bytes();
    if (source.isBlank()) {
      throw new BadInput(Diagnostic.error(source.name(), "the input is empty"));
    }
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
      return XmlProlog.rootIs(source, "gxl") ? Format.GXL : Format.GRAPHML;
    } else if (GmlReader.opensAt(source, word, end)) {
      return Format.GML;
    }
    if (word.equals("c") || word.equals("p")) {
      return Format.DIMACS;
    } else if (Set.of("digraph", "graph", "strict").contains(word) || MavenLog.isOne(source)) {
      return Format.DOT;
    } else if (text[at] == '[' && HostReader.opensAt(source, at)) {
      return Format.HOST;
    } else if (text[at] == '{' || text[at] == '[') {
      return Format.JSON;
    }
    Format table = CsvLayout.detect(source);
    if (table != null) {
      return table;
    }
    throw unknown(source.name(), "cannot tell the format from the first token");
  }

  private static BadInput unknown(String name, String cause) {
    String fix = "; name the format with --from (" + Format.choices() + ")";
    return new BadInput(Diagnostic.error(name, cause + fix));
  }
}
