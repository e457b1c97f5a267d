package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.PlaceReporter;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes sure that the XML which a reader passes over hides no part of the graph. */
final class XmlExtensions {
  private static final Set<String> ITEMS = Set.of("node", "vertex", "edge", "hyperedge", "rel");

  private XmlExtensions() {}

  /** Refuses an element of no known meaning if it is or holds an item, and warns of it if not. */
  static void check(XmlElement unknown, PlaceReporter places) {
    XmlElement item = firstItem(unknown);
    if (item == unknown) {
      String cause = "looks like a node or an edge, but the format has no such element here";
      throw places.error(item.place, "<" + item.name + "> " + cause);
    } else if (item != null) {
      String cause = "the format has no <" + unknown.name + "> here";
      throw places.error(item.place, "this <" + item.name + "> cannot be read: " + cause);
    }
    places.warn(unknown.place, "elements that are not part of the format are passed over");
  }

  /** Warns of items within an attribute's value, which may be any XML. */
  static void checkValue(XmlElement value, PlaceReporter places) {
    for (XmlElement child : value.children) {
      XmlElement item = firstItem(child);
      if (item != null) {
        String what = "what looks like a node or an edge inside <" + value.name + ">";
        places.warn(item.place, what + " is not part of the graph");
      }
    }
  }

  private static @Nullable XmlElement firstItem(XmlElement element) {
    Set<String> names = element.attributes.keySet();
    boolean ends =
        (names.contains("source") && names.contains("target"))
            || (names.contains("from") && names.contains("to"));
    // With a prefix, ends mean something else, as in yEd's <y:Arrows source="none" target="none">.
    if ((ends && element.name.indexOf(':') < 0)
        || ((ends || names.contains("id"))
            && ITEMS.contains(element.localName.toLowerCase(Locale.ROOT)))
        || element.name.equalsIgnoreCase("node")
        || element.name.equalsIgnoreCase("edge")) {
      return element;
    }
    for (XmlElement child : element.children) {
      XmlElement item = firstItem(child);
      if (item != null) {
        return item;
      }
    }
    return null;
  }
}
