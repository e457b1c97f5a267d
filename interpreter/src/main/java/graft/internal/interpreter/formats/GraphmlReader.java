package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.Encoded;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.Sort;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads GraphML: keys with their types and defaults, and the labels in yEd's drawings. */
final class GraphmlReader extends XmlGraphReader {
  private final String label;

  /** By sort, the keys that mean something to Graft. */
  private final List<Map<String, Key>> keys = List.of(new LinkedHashMap<>(), new LinkedHashMap<>());

  /** By sort, the key that gives each of those attributes its default. */
  private final List<Map<String, Key>> defaults = List.of(new HashMap<>(), new HashMap<>());

  private final Set<String> ids = new HashSet<>();
  private final Set<String> keptIds = new TreeSet<>();
  private final Map<String, String> parts = new HashMap<>();

  private record Key(String name, ItemFields.Type type, String preset) {}

  GraphmlReader(Encoded encoded, Reading reading) {
    super(Format.GRAPHML, encoded, reading);
    label = reading.options.label();
  }

  @Override
  boolean declaration(XmlElement element, boolean afterGraph) {
    if (!element.is("key")) {
      return true;
    }
    String id = element.attributes.get("id");
    if (id == null || afterGraph) {
      throw xml.error(
          element.place, id == null ? "this key has no id" : "keys must come before graphs");
    }
    String domain = element.attributes.getOrDefault("for", "all");
    if (!ids.add(domain + " " + id)) {
      throw xml.error(element.place, "a second key has the id " + Words.string(id));
    }
    boolean used = false;
    for (Sort sort : Sort.values()) {
      if (domain.equals("all") || domain.equals(GraphmlWriter.domain(sort))) {
        used |= declare(sort, id, element);
      }
    }
    if (used && !domain.equals("all")) {
      return false;
    }
    if (used) {
      element.attributes.put("for", "graph");
    }
    keptIds.add(id);
    return true;
  }

  private boolean declare(Sort sort, String id, XmlElement element) {
    String domain = GraphmlWriter.domain(sort);
    if (label.equals("label")
        && (domain + "graphics").equals(element.attributes.get("yfiles.type"))) {
      parts.put(GraphmlWriter.DRAWING + domain, id);
      return false;
    }
    String name = element.attributes.getOrDefault("attr.name", id);
    // Gephi's name for the label of an edge.
    name = name.equals("Edge Label") && label.equals("label") ? label : name;
    if (!name.equals(label) && !ItemFields.isOwn(name, label)) {
      return false;
    }
    String type = element.attributes.getOrDefault("attr.type", "");
    String preset = "";
    for (XmlElement child : element.children) {
      preset = child.is("default") ? child.text : preset;
    }
    Key key = new Key(name, type(type), preset);
    keys.get(sort.ordinal()).put(id, key);
    if (!preset.isEmpty()) {
      defaults.get(sort.ordinal()).putIfAbsent(name, key);
    }
    if (name.equals(label)) {
      parts.put(
          GraphmlWriter.TYPE + domain, key.type() == ItemFields.Type.UNKNOWN ? "string" : type);
    }
    return true;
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
  void interpret(Sort sort, int item, XmlElement element, ItemFields fields, ListedGraph graph) {
    Map<String, Key> presets = defaults.get(sort.ordinal());
    for (Key key : presets.values()) {
      if (!key.name().equals(label)) {
        fields.setOwn(key.name(), key.preset());
      }
    }
    element.children.removeIf(child -> child.is("data") && use(sort, child, fields));
    if (!fields.hasLabel() && !element.children.isEmpty()) {
      String drawing = parts.get(GraphmlWriter.DRAWING + GraphmlWriter.domain(sort));
      for (XmlElement child : element.children) {
        if (drawing != null && drawing.equals(child.attributes.get("key")) && !fields.hasLabel()) {
          YedLabels.take(child, fields);
        }
      }
    }
    Key preset = presets.get(label);
    if (!fields.hasLabel() && preset != null) {
      fields.setLabel(preset.preset(), preset.type());
    }
  }

  private boolean use(Sort sort, XmlElement data, ItemFields fields) {
    String id = data.attributes.getOrDefault("key", "");
    Key key = keys.get(sort.ordinal()).get(id);
    if (key == null && !keptIds.contains(id)) {
      // Files that are written by hand often declare no keys.
      if (id.equals(label) || ItemFields.isOwn(id, label)) {
        key = new Key(id, ItemFields.Type.UNKNOWN, "");
      } else {
        keptIds.add(id);
      }
    }
    if (key == null) {
      return false;
    } else if (!data.children.isEmpty()) {
      throw xml.error(data.place, "'" + key.name() + "' must be text, without elements");
    } else if (key.name().equals(label)) {
      fields.setLabel(data.text, key.type());
    } else {
      fields.setOwn(key.name(), data.text);
    }
    return true;
  }

  @Override
  void describe(Kept kept) {
    if (!parts.containsKey(GraphmlWriter.KEYS)) {
      parts.put(GraphmlWriter.KEYS, String.join("\0", keptIds));
    }
    parts.forEach(kept::setPart);
  }
}
