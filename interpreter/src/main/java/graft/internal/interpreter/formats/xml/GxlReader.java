package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;

/** Reads GXL, in which each attribute names its own type. */
public final class GxlReader extends XmlGraphReader {
  public GxlReader(EncodedText encoded, ReadState state) {
    super(Format.GXL, encoded, state);
  }

  @Override
  void interpret(
      Sort sort, int item, XmlElement element, ItemFields fields, PreservedAttributes preserved) {
    LabelAttributes wanted = labels.get(sort.ordinal());
    XmlElement unusual = null;
    List<XmlElement> unused = new ArrayList<>(0);
    for (XmlElement child : element.children) {
      String name = child.is("attr") ? child.attributes.get("name") : null;
      if (name != null && wanted.names.contains(name)) {
        XmlElement value = value(child);
        label(name, value, fields);
        boolean plain = value.is("string") || value.is("int");
        unusual = plain && child.attributes.size() + child.children.size() == 2 ? null : child;
      } else if (name != null && wanted.reads(name)) {
        fields.set(name, value(child).text, ItemFields.Type.STRING);
      }
      if (name == null || wanted.keeps(name)) {
        unused.add(child);
      }
    }
    element.children.clear();
    element.children.addAll(unused);
    if (unusual != null && fields.isVerbatim()) {
      preserved.setSpelling(
          sort, item, fields.packed(), unusual.appendTo(new StringBuilder()).toString());
    }
  }

  private XmlElement value(XmlElement attr) {
    XmlElement last = attr.children.isEmpty() ? null : attr.children.get(attr.children.size() - 1);
    if (last == null || last.is("attr") || last.is("type")) {
      throw xml.error(attr.place, "this attribute has no value, such as <string>a</string>");
    }
    return last;
  }

  private void label(String name, XmlElement value, ItemFields fields) {
    if (value.is("seq") || value.is("tup")) {
      List<ItemFields.Value> list =
          value.children.stream().map(part -> new ItemFields.Value(part.text, type(part))).toList();
      fields.setList(name, list);
    } else {
      fields.set(name, value.text, type(value));
    }
  }

  private ItemFields.Type type(XmlElement value) {
    return switch (value.children.isEmpty() ? value.localName : "") {
      case "string", "enum" -> ItemFields.Type.STRING;
      case "int" -> ItemFields.Type.INTEGER;
      case "float", "bool" -> ItemFields.Type.OTHER;
      default ->
          throw xml.error(value.place, "a label must be a string, a number, or a <seq> of those");
    };
  }
}
