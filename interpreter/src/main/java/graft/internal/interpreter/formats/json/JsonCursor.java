package graft.internal.interpreter.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The JSON tokens of a source from some offset on, with faults as {@link BadInput}. */
final class JsonCursor {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Python writes NaN and Infinity.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          // Similar names, such as the ids in a keyed list of nodes, are no attack.
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(ReadState.MOST_DEPTH)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  final Source source;
  private final JsonParser parser;
  private final int base;

  JsonCursor(Source source, int base) {
    this.source = source;
    this.base = base;
    try {
      parser = FACTORY.createParser(source.bytes(), base, source.bytes().length - base);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A second cursor, on the first token of the array or object at this offset. */
  JsonCursor at(int offset) {
    JsonCursor again = new JsonCursor(source, offset);
    again.next();
    return again;
  }

  /** Moves on, and gives the new token; null at the end. */
  @Nullable JsonToken next() {
    try {
      return parser.nextToken();
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  /**
   * Moves to the value of the object's next field, and gives its name; null at the object's end.
   */
  @Nullable String nextField() {
    if (next() != JsonToken.FIELD_NAME) {
      return null;
    }
    String name = source.wellFormed(text(), offset());
    next();
    return name;
  }

  JsonToken token() {
    return parser.currentToken();
  }

  /** The current token, which may hold half a surrogate pair. */
  String text() {
    try {
      return parser.getText();
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  /** Moves to the last token of the current value. */
  void skip() {
    try {
      parser.skipChildren();
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  int offset() {
    return base + (int) parser.currentTokenLocation().getByteOffset();
  }

  /** The value at this offset as it is written, but on one line. */
  String copy(int from) {
    byte[] bytes = source.bytes();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int depth = 0;
    boolean quoted = false;
    boolean escaped = false;
    for (int at = from; at < bytes.length; at++) {
      byte b = bytes[at];
      if (quoted) {
        quoted = escaped || b != '"';
        escaped = !escaped && b == '\\';
        out.write(b);
      } else if (depth == 0 && (b == ',' || b == '}')) {
        break;
      } else if (b > ' ') {
        quoted = b == '"';
        depth += b == '[' || b == '{' ? 1 : b == ']' || b == '}' ? -1 : 0;
        out.write(b);
        if (b == ',' || b == ':') {
          out.write(' ');
        }
      }
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  BadInput error(String message) {
    return error(offset(), message);
  }

  BadInput error(int offset, String message) {
    return source.refusal(offset, message);
  }

  private BadInput malformed(IOException e) {
    JsonLocation place = e instanceof JsonProcessingException fault ? fault.getLocation() : null;
    int offset = base + (int) (place != null ? place : parser.currentLocation()).getByteOffset();
    if (e instanceof JsonEOFException) {
      return error(offset, "the JSON ends too early; is the file cut short?");
    }
    if (e instanceof StreamConstraintsException
        && parser.getParsingContext().getNestingDepth() >= ReadState.MOST_DEPTH) {
      return error(offset, "JSON is nested too deeply: the limit is " + ReadState.MOST_DEPTH);
    }
    String message =
        e instanceof JsonProcessingException fault ? fault.getOriginalMessage() : e.toString();
    // What follows these is advice to programmers who use the library.
    String advice = "(?s)( \\(start marker| \\(for \\w+ starting| \\(not recognized|: enable `).*";
    return error(offset, "not valid JSON: " + message.replaceAll(advice + "|, from `[^`]*`", ""));
  }
}
