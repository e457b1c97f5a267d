package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.XmlText;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;

/** The labels inside yEd's drawings of nodes and edges. */
final class YedLabels {
  /** Stands where a drawing has no label, but could get one. No XML holds this character. */
  private static final char GAP = '\uFFFE';

  private static final String PREFIX = " xmlns:y=\"http://www.yworks.com/xml/graphml\"";

  private YedLabels() {}

  /** Reads the first label that has text, and leaves a slot in its place if asked to. */
  static void take(XmlElement data, ItemFields fields, boolean slot) {
    List<XmlElement> labels = new ArrayList<>();
    collect(data, labels);
    if (labels.isEmpty()) {
      if (slot && !data.children.isEmpty()) {
        XmlElement shape = data.children.get(0);
        if (shape.children.isEmpty()) {
          shape.text += GAP;
        } else {
          shape.children.get(shape.children.size() - 1).tail += GAP;
        }
      }
      return;
    }
    XmlElement label = labels.get(0);
    for (XmlElement other : labels) {
      label = label.text.isBlank() && !other.text.isBlank() ? other : label;
    }
    fields.set(
        LabelAttributes.USUAL, label.text.isBlank() ? "" : label.text, ItemFields.Type.UNKNOWN);
    if (slot) {
      label.text = String.valueOf(PreservedAttributes.SLOT);
      label.take("hasText");
    }
  }

  private static void collect(XmlElement element, List<XmlElement> labels) {
    if (element.is("NodeLabel") || element.is("EdgeLabel")) {
      labels.add(element);
      return;
    }
    // A group has one shape for when it is open and one for when it is closed.
    Long active =
        element.is("Realizers")
            ? Numerals.integer(element.attributes.getOrDefault("active", ""))
            : null;
    for (int i = 0; i < element.children.size(); i++) {
      if (active == null || active == i) {
        collect(element.children.get(i), labels);
      }
    }
  }

  static boolean hasLabel(String rest) {
    return rest.contains("NodeLabel") || rest.contains("EdgeLabel");
  }

  static boolean hasRoom(String rest) {
    return rest.indexOf(PreservedAttributes.SLOT) >= 0 || rest.indexOf(GAP) >= 0;
  }

  /** Kept XML that {@link #hasRoom}, with this label. */
  static String filled(String rest, Sort sort, String label) {
    return rest.replace(String.valueOf(PreservedAttributes.SLOT), XmlText.content(label))
        .replace(String.valueOf(GAP), label.isEmpty() ? "" : element(sort, label));
  }

  /** The drawing of an item that had none. */
  static String drawing(Sort sort, String label) {
    String shape = sort == Sort.NODE ? "y:ShapeNode" : "y:PolyLineEdge";
    return "<" + shape + PREFIX + ">" + element(sort, label) + "</" + shape + ">";
  }

  private static String element(Sort sort, String label) {
    String name = sort == Sort.NODE ? "y:NodeLabel" : "y:EdgeLabel";
    return "<" + name + PREFIX + ">" + XmlText.content(label) + "</" + name + ">";
  }
}
