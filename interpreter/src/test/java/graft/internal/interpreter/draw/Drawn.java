package graft.internal.interpreter.draw;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A picture, or a part of one, as an XML parser reads it. */
record Drawn(Element element) {
  static Drawn of(String svg) throws Exception {
    return new Drawn(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getDocumentElement());
  }

  List<Drawn> tagged(String tag) {
    NodeList found = element.getElementsByTagName(tag);
    List<Drawn> parts = new ArrayList<>();
    for (int i = 0; i < found.getLength(); i++) {
      parts.add(new Drawn((Element) found.item(i)));
    }
    return parts;
  }

  List<Drawn> all(String kind) {
    return tagged("*").stream()
        .filter(part -> List.of(part.get("class").split(" ")).contains("gp-" + kind))
        .toList();
  }

  String get(String attribute) {
    return element.getAttribute(attribute);
  }

  List<String> texts() {
    return tagged("text").stream().map(text -> text.element.getTextContent()).toList();
  }

  /** The tooltips of the items of a class. */
  List<String> titles(String kind) {
    return all(kind).stream()
        .flatMap(item -> item.tagged("title").stream())
        .map(title -> title.element.getTextContent())
        .toList();
  }

  List<Box> shapes() {
    return all("shape").stream()
        .map(
            shape ->
                new Box(
                    shape.number("x"),
                    shape.number("y"),
                    shape.number("width"),
                    shape.number("height")))
        .toList();
  }

  double number(String attribute) {
    return Double.parseDouble(get(attribute));
  }
}
