package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.XmlText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An XML element, with names as they are written: prefixes stay, and xmlns is an attribute. */
final class XmlElement {
  final String name;
  final String localName;
  final long place;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final List<XmlElement> children = new ArrayList<>(0);

  /** The text before the first child. */
  String text = "";

  /** The text between this element and the next tag. */
  String tail = "";

  XmlElement(String name, long place) {
    this.name = name;
    this.place = place;
    localName = name.substring(name.indexOf(':') + 1);
  }

  boolean is(String local) {
    return localName.equals(local);
  }

  /** Removes an attribute, so that only the unused ones stay. */
  @Nullable String take(String attribute) {
    return attributes.remove(attribute);
  }

  String attributesAsXml() {
    StringBuilder out = new StringBuilder();
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.append(XmlText.attribute(attribute.getKey(), attribute.getValue()));
    }
    return out.toString();
  }

  StringBuilder appendTo(StringBuilder out) {
    out.append('<').append(name).append(attributesAsXml());
    if (text.isEmpty() && children.isEmpty()) {
      return out.append("/>");
    }
    out.append('>').append(XmlText.content(text));
    for (XmlElement child : children) {
      child.appendTo(out).append(XmlText.content(child.tail));
    }
    return out.append("</").append(name).append('>');
  }

  /** The element on a line of its own. */
  String asLine(String indent) {
    return appendTo(new StringBuilder(indent)).append('\n').toString();
  }
}
