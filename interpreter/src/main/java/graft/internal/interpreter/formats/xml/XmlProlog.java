package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.interpreter.source.Source;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What precedes the root of an XML file. The parser gets characters, since it prints to standard
 * error when it fails to decode, and no DOCTYPE, since with one it passes over unknown entities.
 */
public final class XmlProlog {
  private static final int LONGEST_DECLARATION = 200;
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)[\"']");

  private XmlProlog() {}

  /** Decodes as declared. A byte-order mark or UTF-16 outranks the declaration. */
  static Source decode(EncodedText encoded, ReadState state) {
    Source latin1 = encoded.asLatin1();
    if (latin1 == null) {
      return encoded.decode();
    }
    int length = latin1.bytes().length;
    Matcher declared = ENCODING.matcher(latin1.text(0, Math.min(length, LONGEST_DECLARATION)));
    if (!declared.lookingAt() || declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")) {
      return encoded.decode();
    }
    String name = declared.group(1);
    Charset charset;
    try {
      charset = Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      String message = "unknown encoding '" + name + "'; save the file as UTF-8";
      throw latin1.refusal(declared.start(1), message);
    }
    List<Diagnostic> doubts = new ArrayList<>();
    Source source = encoded.in(charset, doubts::add).decode();
    if (!doubts.isEmpty()) {
      state.warn(
          source, 0, "the file looks like UTF-8, but is read as the " + name + " that it declares");
    }
    return source;
  }

  public static boolean rootIs(Source source, String name) {
    return has(source.bytes(), root(source, new ArrayList<>()), "<" + name);
  }

  /** The offset of the root. Lists the start and the end of each DOCTYPE before it. */
  private static int root(Source source, List<int[]> doctypes) {
    byte[] bytes = source.bytes();
    int at = 0;
    while (at < bytes.length) {
      if (has(bytes, at, "<!DOCTYPE")) {
        int end = afterDoctype(source, at);
        doctypes.add(new int[] {at, end});
        at = end;
      } else if (has(bytes, at, "<?")) {
        at = after(bytes, at + 2, "?>");
      } else if (has(bytes, at, "<!--")) {
        at = after(bytes, at + 4, "-->");
      } else if (bytes[at] == '<') {
        break;
      } else {
        at++;
      }
    }
    return at;
  }

  /** The text, with spaces in place of a DOCTYPE. */
  static Reader withoutDoctype(Source source) {
    byte[] bytes = source.bytes();
    List<int[]> doctypes = new ArrayList<>();
    int at = root(source, doctypes);
    for (int i = 0; i < at && Character.isWhitespace(bytes[i]); i++) {
      if (has(bytes, i + 1, "<?xml ")) {
        throw source.refusal(i + 1, "not valid XML: no blank or empty line may precede '<?xml'");
      }
    }
    byte[] head = Arrays.copyOf(bytes, at);
    for (int[] doctype : doctypes) {
      for (int i = doctype[0]; i < doctype[1]; i++) {
        head[i] = head[i] == '\n' || head[i] == '\r' ? head[i] : (byte) ' ';
      }
    }
    InputStream rest = new ByteArrayInputStream(bytes, at, bytes.length - at);
    return new InputStreamReader(
        new SequenceInputStream(new ByteArrayInputStream(head), rest), StandardCharsets.UTF_8);
  }

  private static int afterDoctype(Source source, int start) {
    byte[] bytes = source.bytes();
    for (int at = start + 1; at < bytes.length; at++) {
      if (bytes[at] == '"' || bytes[at] == '\'') {
        at = after(bytes, at + 1, bytes[at] == '"' ? "\"" : "'") - 1;
      } else if (bytes[at] == '<') {
        String message = "a DOCTYPE may name a DTD, but declare no entities or anything else";
        throw source.refusal(at, message);
      } else if (bytes[at] == '>') {
        return at + 1;
      }
    }
    throw source.refusal(start, "this DOCTYPE is never closed");
  }

  private static int after(byte[] bytes, int from, String end) {
    int at = from;
    while (at < bytes.length && !has(bytes, at, end)) {
      at++;
    }
    return Math.min(bytes.length, at + end.length());
  }

  static boolean has(byte[] bytes, int at, String ascii) {
    boolean same = at + ascii.length() <= bytes.length;
    for (int i = 0; same && i < ascii.length(); i++) {
      same = bytes[at + i] == ascii.charAt(i);
    }
    return same;
  }
}
