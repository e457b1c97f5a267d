package graft.internal.interpreter.formats.dot;

import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a DOT file in the encoding that it declares. The declaration is itself DOT, so a file whose
 * bytes would read differently in Latin-1 may be parsed twice.
 */
public final class DotFile {
  private DotFile() {}

  public static List<HostGraph> read(EncodedText encoded, ReadState state) {
    Source source;
    try {
      source = encoded.decode();
    } catch (BadInput notUnicode) {
      Source latin1 = encoded.asLatin1();
      if (latin1 == null || !mayDeclareCharset(latin1)) {
        throw notUnicode;
      }
      DotParser parser = parse(latin1, state);
      if (!parser.declaresLatin1) {
        throw notUnicode;
      }
      return parser.graphs;
    }
    ReadState trial = new ReadState(state.options);
    DotParser parser = parse(source, trial);
    Source latin1 = parser.declaresLatin1 ? encoded.asLatin1() : null;
    if (latin1 != null) {
      String message = "the file looks like UTF-8, but is read as the Latin-1 that it declares";
      state.warn(latin1, 0, message);
      return parse(latin1, state).graphs;
    }
    state.adopt(trial);
    return parser.graphs;
  }

  private static boolean mayDeclareCharset(Source source) {
    String text = source.text(0, source.bytes().length);
    return Pattern.compile("charset\"?\\s*=").matcher(text).find();
  }

  private static DotParser parse(Source source, ReadState state) {
    Source inLog = DotParser.startsGraph(source) ? null : MavenLog.graphs(source);
    DotParser parser = new DotParser(inLog != null ? inLog : source, state);
    parser.file();
    return parser;
  }
}
