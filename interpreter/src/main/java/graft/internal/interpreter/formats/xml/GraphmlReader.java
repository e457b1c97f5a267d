package graft.internal.interpreter.formats.xml;

import static graft.internal.interpreter.formats.LabelAttributes.USUAL;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads GraphML: keys with their types and defaults, and the labels in yEd's drawings. */
public final class GraphmlReader extends XmlGraphReader {
  /** By sort, the keys by their ids. */
  private final List<Map<String, Key>> keys = List.of(new HashMap<>(), new HashMap<>());

  /** By sort, the key that gives its default to each attribute that means something to Graft. */
  private final List<Map<String, Key>> defaults = List.of(new HashMap<>(), new HashMap<>());

  private final Set<String> ids = new HashSet<>();
  private final Set<String> keptIds = new TreeSet<>();
  private final Map<String, String> parts = new HashMap<>();

  /** By sort, the id of the key of yEd's drawings, if labels are read from those. */
  private final @Nullable String[] drawings = new String[2];

  private record Key(
      String name, ItemFields.Type type, String preset, boolean read, boolean preserved) {}

  public GraphmlReader(EncodedText encoded, ReadState state) {
    super(Format.GRAPHML, encoded, state);
  }

  @Override
  boolean declare(XmlElement element) {
    String id = element.attributes.get("id");
    if (id == null) {
      throw xml.error(element.place, "this key has no id");
    }
    String domain = element.attributes.getOrDefault("for", "all");
    if (!ids.add(domain + " " + id)) {
      throw xml.error(element.place, "a second key has the id " + Spelling.string(id));
    }
    List<String> keeping = new ArrayList<>();
    int declared = 0;
    for (Sort sort : Sort.values()) {
      if (domain.equals("all") || domain.equals(GraphmlWriter.domain(sort))) {
        declared++;
        if (declare(sort, id, element).preserved()) {
          keeping.add(GraphmlWriter.domain(sort));
        }
      }
    }
    if (keeping.size() < declared) {
      if (declared == 1) {
        return false;
      }
      element.attributes.put("for", keeping.isEmpty() ? "graph" : keeping.get(0));
    }
    keptIds.add(id);
    return true;
  }

  private Key declare(Sort sort, String id, XmlElement element) {
    LabelAttributes wanted = labels.get(sort.ordinal());
    String domain = GraphmlWriter.domain(sort);
    String name = element.attributes.getOrDefault("attr.name", id);
    // Gephi's name for the label of an edge.
    name =
        name.equals("Edge Label")
                && !wanted.names.contains(name)
                && (wanted.derived || wanted.usual)
            ? USUAL
            : name;
    String type = element.attributes.getOrDefault("attr.type", "").toLowerCase(Locale.ROOT);
    String preset = "";
    for (XmlElement child : element.children) {
      preset = child.is("default") ? child.text : preset;
    }
    Key key = new Key(name, type(type), preset, wanted.reads(name), wanted.keeps(name));
    if ((domain + "graphics").equals(element.attributes.get("yfiles.type"))) {
      key = new Key(name, key.type(), "", false, true);
      drawings[sort.ordinal()] = wanted.names.contains(USUAL) ? id : null;
      if (!wanted.keeps(USUAL) && wanted.usual) {
        parts.put(GraphmlWriter.DRAWING + domain, id);
      }
    }
    keys.get(sort.ordinal()).put(id, key);
    if (key.read() && !preset.isEmpty()) {
      defaults.get(sort.ordinal()).putIfAbsent(name, key);
    }
    if (sort == Sort.EDGE && name.equals("key")) {
      parts.put(GraphmlWriter.EDGE_KEYS, name);
    }
    if (key.read() && wanted.returns() && wanted.names.contains(name)) {
      // NetworkX declares a name once for each type of its values; a decimal type holds both.
      parts.merge(
          GraphmlWriter.TYPE + domain,
          key.type() == ItemFields.Type.UNKNOWN ? "string" : type,
          (first, next) -> first.equals("double") || first.equals("float") ? first : next);
    }
    return key;
  }

  private static ItemFields.Type type(String name) {
    return switch (name) {
      case "string" -> ItemFields.Type.STRING;
      case "int", "long", "integer" -> ItemFields.Type.INTEGER;
      case "float", "double", "boolean" -> ItemFields.Type.OTHER;
      default -> ItemFields.Type.UNKNOWN;
    };
  }

  @Override
  void interpret(
      Sort sort, int item, XmlElement element, ItemFields fields, PreservedAttributes preserved) {
    LabelAttributes wanted = labels.get(sort.ordinal());
    Collection<Key> presets = defaults.get(sort.ordinal()).values();
    for (Key key : presets) {
      if (!wanted.names.contains(key.name())) {
        fields.set(key.name(), key.preset(), key.type());
      }
    }
    element.children.removeIf(child -> child.is("data") && !use(sort, child, fields).preserved());
    String drawing = drawings[sort.ordinal()];
    for (XmlElement child : element.children) {
      if (drawing != null && drawing.equals(child.attributes.get("key")) && fields.lacks(USUAL)) {
        YedLabels.take(child, fields, !wanted.derived);
      }
    }
    for (Key key : presets) {
      if (fields.lacks(key.name())) {
        fields.set(key.name(), key.preset(), key.type());
      }
    }
  }

  private Key use(Sort sort, XmlElement data, ItemFields fields) {
    String id = data.attributes.getOrDefault("key", "");
    Key key = keys.get(sort.ordinal()).get(id);
    if (key == null) {
      key = undeclared(sort, id);
      keys.get(sort.ordinal()).put(id, key);
    }
    if (key.read()) {
      if (!data.children.isEmpty()) {
        throw xml.error(data.place, "'" + key.name() + "' must be text, without elements");
      }
      fields.set(key.name(), data.text, key.type());
    }
    return key;
  }

  /** Files that are written by hand often declare a key for the other sort only, or not at all. */
  private Key undeclared(Sort sort, String id) {
    LabelAttributes wanted = labels.get(sort.ordinal());
    Key other = keys.get(1 - sort.ordinal()).get(id);
    String name = other == null ? id : other.name();
    ItemFields.Type type = other == null ? ItemFields.Type.UNKNOWN : other.type();
    Key key = new Key(name, type, "", wanted.reads(name), wanted.keeps(name));
    if (key.preserved()) {
      keptIds.add(id);
    }
    return key;
  }

  @Override
  void describe(PreservedAttributes preserved) {
    if (!parts.containsKey(GraphmlWriter.KEYS)) {
      parts.put(GraphmlWriter.KEYS, String.join("\0", keptIds));
    }
    parts.forEach(preserved::setPart);
  }
}
