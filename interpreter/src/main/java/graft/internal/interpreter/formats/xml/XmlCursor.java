package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.formats.XmlText;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The elements of an XML file, with faults as {@link BadInput}. It resolves no entity and opens no
 * other file. A place is a line in the high half and a column in the low half.
 */
final class XmlCursor {
  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

  final Source source;
  private final XMLStreamReader parser;
  private final StringBuilder text = new StringBuilder();
  private final boolean mayHoldControls;
  private int depth;

  XmlCursor(Source source) {
    this.source = source;
    if (source.isBlank()) {
      throw new BadInput(source.name(), "the file is empty");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // The first two count each &amp; of a large file, and depth has a limit of our own.
    for (String limit :
        List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth")) {
      factory.setProperty(LIMITS + limit, "0");
    }
    try {
      parser = factory.createXMLStreamReader(XmlProlog.withoutDoctype(source));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    mayHoldControls = "1.1".equals(parser.getVersion());
  }

  /** The start tag of the root, which must have this name. */
  XmlElement root(String name) {
    XmlElement root = Objects.requireNonNull(child());
    if (!root.is(name)) {
      boolean known = List.of("graphml", "gxl", "gexf").contains(root.localName);
      String hint = known ? "; give --from " + root.localName : "";
      throw error(root.place, "expected <" + name + ">, found <" + root.name + ">" + hint);
    }
    return root;
  }

  /** Checks that what follows the root is well-formed too, and that the root held a graph. */
  void end(XmlElement root, List<?> graphs) {
    child();
    if (graphs.isEmpty()) {
      throw error(root.place, "the file holds no graph");
    }
  }

  /** Whether an element of one name may start after one of another; a quick look at the bytes. */
  boolean mayFollow(String later, String earlier) {
    int first = startTag(earlier, 0);
    return first >= 0 && startTag(later, first) >= 0;
  }

  /** The elements of this name that are children of the root or of a graph, from a second pass. */
  List<XmlElement> all(String name) {
    XmlCursor pass = new XmlCursor(source);
    List<XmlElement> found = new ArrayList<>();
    pass.collect(Objects.requireNonNull(pass.child()), name, found);
    return found;
  }

  /** Takes the attribute that names an end of an edge. */
  String edgeEnd(XmlElement edge, @Nullable String id, String attribute) {
    String node = edge.take(attribute);
    if (node == null) {
      String which = id == null ? "this edge" : "the edge " + Spelling.string(id);
      throw error(edge.place, which + " has no '" + attribute + "'");
    }
    return node;
  }

  /** The start tag of the open element's next child, or null once that element has ended. */
  @Nullable XmlElement child() {
    XmlElement child = advance();
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i)) && !Character.isSpaceChar(text.charAt(i))) {
        String found = Spelling.string(text.substring(i, Math.min(text.length(), i + 40)).strip());
        throw error(
            place(parser.getLocation()), "expected no text before this tag, found " + found);
      }
    }
    return child;
  }

  /** Reads the content of the element that has just been opened. */
  XmlElement complete(XmlElement element) {
    XmlElement child = advance();
    element.text = holdable(text.toString());
    while (child != null) {
      element.children.add(complete(child));
      XmlElement next = advance();
      child.tail = holdable(text.toString());
      child = next;
    }
    return element;
  }

  BadInput error(long place, String message) {
    return source.refusal(tagOffset(place), message);
  }

  /** Where the tag starts that ends at this place. */
  int tagOffset(long place) {
    int at = Math.max(0, offset(place) - 2);
    while (at > 0 && source.bytes()[at] != '<') {
      at--;
    }
    return at;
  }

  private void collect(XmlElement parent, String name, List<XmlElement> found) {
    boolean eligible = depth == 1 || parent.is("graph");
    for (XmlElement child = advance(); child != null; child = advance()) {
      if (eligible && child.is(name)) {
        found.add(complete(child));
      } else {
        collect(child, name, found);
      }
    }
  }

  /** The offset of the next start tag with this name and any prefix, or -1. */
  private int startTag(String name, int from) {
    byte[] bytes = source.bytes();
    char first = name.charAt(0);
    for (int at = from; at < bytes.length - name.length() - 1; at++) {
      if (bytes[at + 1] == first
          && (bytes[at] == '<' || bytes[at] == ':')
          && XmlProlog.has(bytes, at + 1, name)) {
        byte next = bytes[at + name.length() + 1];
        if (next == '>' || next == '/' || Character.isWhitespace(next)) {
          return at;
        }
      }
    }
    return -1;
  }

  private @Nullable XmlElement advance() {
    text.setLength(0);
    try {
      while (parser.hasNext()) {
        switch (parser.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            return opened();
          }
          case XMLStreamConstants.END_ELEMENT -> {
            depth--;
            return null;
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
              text.append(
                  parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
          case XMLStreamConstants.ENTITY_REFERENCE, XMLStreamConstants.DTD ->
              throw error(place(parser.getLocation()), "entities are not resolved");
          default -> {}
        }
      }
      return null;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private XmlElement opened() {
    XmlElement element =
        new XmlElement(
            name(parser.getPrefix(), parser.getLocalName()), place(parser.getLocation()));
    if (++depth > ReadState.MOST_DEPTH) {
      throw error(element.place, "XML is nested too deeply: the limit is " + ReadState.MOST_DEPTH);
    }
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      String name = name(parser.getAttributePrefix(i), parser.getAttributeLocalName(i));
      element.attributes.put(name, holdable(parser.getAttributeValue(i)));
    }
    return element;
  }

  private String holdable(String value) {
    if (mayHoldControls && !XmlText.canHold(value)) {
      throw error(place(parser.getLocation()), "the control characters of XML 1.1 are not read");
    }
    return value;
  }

  private static String name(@Nullable String prefix, String local) {
    return prefix == null || prefix.isEmpty() || local.contains(":") ? local : prefix + ":" + local;
  }

  private static long place(@Nullable Location at) {
    return at == null
        ? 0
        : (long) at.getLineNumber() << Integer.SIZE | Math.max(0, at.getColumnNumber());
  }

  /** The parser counts columns in UTF-16 units. */
  private int offset(long place) {
    byte[] bytes = source.bytes();
    int at = 0;
    for (long line = place >> Integer.SIZE; line > 1 && at < bytes.length; at++) {
      boolean ends = bytes[at] == '\n' || (bytes[at] == '\r' && !XmlProlog.has(bytes, at, "\r\n"));
      line -= ends ? 1 : 0;
    }
    for (int column = (int) place; column > 1 && at < bytes.length; ) {
      int length = Math.max(1, Integer.numberOfLeadingZeros(~bytes[at] << 24));
      column -= length == 4 ? 2 : 1;
      at += length;
    }
    return Math.min(at, bytes.length);
  }

  private BadInput malformed(XMLStreamException e) {
    String message = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
    int offset = offset(place(e.getLocation()));
    String hint = offset == source.bytes().length ? " Is the file cut short?" : "";
    return source.refusal(offset, "not valid XML: " + message + hint);
  }
}
