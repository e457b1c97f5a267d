package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.ItemFields.Value;
import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.ListedGraph;
import graft.internal.interpreter.formats.PlaceReporter;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads Gephi's GEXF, versions 1.1 to 1.3, as one flat graph without time. */
public final class GexfReader {
  private static final Set<String> TIMES =
      Set.of("start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals");
  private static final String DYNAMIC =
      "the graph changes over time, but times are not read: every node and edge is present";
  private static final String HIERARCHY =
      "the hierarchy of nodes is not read: parents and children are plain nodes, with no edge"
          + " between them";

  private final XmlCursor xml;
  private final PlaceReporter places;
  private final List<LabelAttributes> labels;

  /** By sort, the declared attributes by their ids. */
  private final List<Map<String, Column>> columns =
      List.of(new LinkedHashMap<>(), new LinkedHashMap<>());

  private record Column(String title, String type, @Nullable String preset) {}

  private enum Direction {
    DIRECTED,
    UNDIRECTED,
    MUTUAL
  }

  public GexfReader(EncodedText encoded, ReadState state) {
    xml = new XmlCursor(XmlProlog.decode(encoded, state));
    places = new PlaceReporter(xml.source, state, xml::tagOffset);
    labels = LabelAttributes.bySort(places, Set.of(), Set.of());
  }

  public List<HostGraph> read() {
    XmlElement root = xml.root("gexf");
    boolean late = xml.mayFollow("attributes", "node");
    if (late) {
      xml.all("attributes").forEach(this::declare);
    }
    List<HostGraph> graphs = new ArrayList<>();
    for (XmlElement child = xml.child(); child != null; child = xml.child()) {
      if (child.is("graph")) {
        graphs.add(graph(child, late));
      } else {
        unused(child);
      }
    }
    xml.end(root, graphs);
    return graphs;
  }

  private HostGraph graph(XmlElement element, boolean declared) {
    Direction usual = direction(element, "defaultedgetype", Direction.UNDIRECTED);
    ListedGraph graph = new ListedGraph(Format.GEXF, labels);
    for (XmlElement child = xml.child(); child != null; child = xml.child()) {
      if (child.is("attributes")) {
        xml.complete(child);
        if (!declared) {
          declare(child);
        }
      } else if (!items(child, usual, graph)) {
        unused(child);
      }
    }
    HostGraph built = graph.build(usual != Direction.UNDIRECTED);
    graph.attach();
    return built;
  }

  private void declare(XmlElement list) {
    String owner = list.attributes.getOrDefault("class", "");
    if (owner.equals("graph")) {
      return;
    } else if (!owner.equals("node") && !owner.equals("edge")) {
      throw xml.error(list.place, "the 'class' of these attributes must be node or edge");
    }
    Map<String, Column> known =
        columns.get((owner.equals("node") ? Sort.NODE : Sort.EDGE).ordinal());
    for (XmlElement attribute : list.children) {
      String id = attribute.attributes.get("id");
      if (id == null || !attribute.is("attribute")) {
        throw xml.error(attribute.place, "expected an <attribute> with an id");
      }
      String preset = null;
      for (XmlElement child : attribute.children) {
        preset = child.is("default") ? child.text : preset;
      }
      String type = attribute.attributes.getOrDefault("type", "").toLowerCase(Locale.ROOT);
      Column column = new Column(attribute.attributes.getOrDefault("title", id), type, preset);
      Column earlier = known.putIfAbsent(id, column);
      if (earlier != null && !earlier.equals(column)) {
        throw xml.error(attribute.place, "a second attribute has the id " + Spelling.string(id));
      }
    }
  }

  /** Reads the element if it is a node, an edge or a list of those. */
  private boolean items(XmlElement element, Direction usual, ListedGraph graph) {
    if (element.is("nodes") || element.is("edges")) {
      for (XmlElement child = xml.child(); child != null; child = xml.child()) {
        if (!items(child, usual, graph)) {
          unused(child);
        }
      }
    } else if (element.is("node")) {
      String id = element.attributes.get("id");
      int node = graph.addNode(id, element.place);
      graph.finish(Sort.NODE, node, id, fields(Sort.NODE, element, usual, graph), element.place);
    } else if (element.is("edge")) {
      edge(element, usual, graph);
    } else {
      return false;
    }
    return true;
  }

  private void edge(XmlElement element, Direction usual, ListedGraph graph) {
    String id = element.attributes.get("id");
    String source = xml.edgeEnd(element, id, "source");
    String target = xml.edgeEnd(element, id, "target");
    Direction direction = direction(element, "type", usual);
    int edge = graph.addEdge(source, target, element.place);
    ItemFields fields = fields(Sort.EDGE, element, usual, graph);
    // Gephi leaves out a weight of 1, which is the format's default.
    fields.imply("weight", new Value("1", ItemFields.Type.INTEGER));
    graph.finish(Sort.EDGE, edge, id, fields, element.place);
    if (direction == Direction.UNDIRECTED) {
      graph.setUndirected(edge);
    } else if (direction == Direction.MUTUAL) {
      graph.addOpposite(edge);
    }
  }

  /** The tag's own attributes outrank the declared ones, and those their defaults. */
  private ItemFields fields(Sort sort, XmlElement item, Direction usual, ListedGraph graph) {
    LabelAttributes wanted = labels.get(sort.ordinal());
    ItemFields fields = new ItemFields(wanted, item.place);
    Map<String, String> given = new HashMap<>();
    warnOfTimes(item);
    if (item.attributes.containsKey("pid")) {
      places.warn(item.place, HIERARCHY);
    }
    for (String name : wanted.names) {
      String text = item.attributes.get(name);
      // An edge's own 'type' is its direction, which a declared attribute of that name outranks.
      if (text != null && !(sort == Sort.EDGE && name.equals("type") && isDeclared(sort, name))) {
        fields.set(
            name, text, name.equals("weight") ? ItemFields.Type.OTHER : ItemFields.Type.STRING);
      }
    }
    for (XmlElement child = xml.child(); child != null; child = xml.child()) {
      if (child.is("attvalues")) {
        for (XmlElement value : xml.complete(child).children) {
          value(value, wanted, fields, given);
        }
      } else if (child.is("attvalue")) {
        value(xml.complete(child), wanted, fields, given);
      } else if (items(child, usual, graph)) {
        places.warn(child.place, HIERARCHY);
      } else {
        unused(child);
      }
    }
    for (Column column : columns.get(sort.ordinal()).values()) {
      String preset = column.preset();
      if (preset != null && wanted.reads(column.title()) && !given.containsKey(column.title())) {
        offer(column, preset, item.place, wanted, fields);
      }
    }
    return fields;
  }

  private void value(
      XmlElement value, LabelAttributes wanted, ItemFields fields, Map<String, String> given) {
    // Version 1.0 and some writers since say 'id'.
    String id = value.attributes.getOrDefault("for", value.attributes.get("id"));
    if (id == null || !value.is("attvalue")) {
      throw xml.error(value.place, "expected an <attvalue> with 'for'");
    }
    warnOfTimes(value);
    Column column = columns.get(wanted.sort.ordinal()).get(id);
    column = column != null ? column : new Column(id, "", null);
    if (!wanted.reads(column.title())) {
      return;
    }
    String text = value.attributes.get("value");
    if (text == null) {
      throw xml.error(value.place, "this <attvalue> has no 'value'");
    }
    String earlier = given.putIfAbsent(column.title(), text);
    if (earlier == null) {
      offer(column, text, value.place, wanted, fields);
    } else if (!earlier.equals(text)) {
      throw xml.error(
          value.place,
          "'" + column.title() + "' has several values here, as over time; a label takes only one");
    }
  }

  private void offer(
      Column column, String text, long place, LabelAttributes wanted, ItemFields fields) {
    if (!wanted.names.contains(column.title()) || fields.lacks(column.title())) {
      if (column.type().startsWith("list")) {
        places.warn(place, "the list '" + column.title() + "' is read as one string");
      }
      ItemFields.Type type = type(column.type());
      // Gephi can write a missing number as null.
      boolean missing =
          (type == ItemFields.Type.INTEGER || type == ItemFields.Type.OTHER) && text.equals("null");
      fields.set(column.title(), missing ? "" : text, type);
    }
  }

  private boolean isDeclared(Sort sort, String title) {
    return columns.get(sort.ordinal()).values().stream().anyMatch(c -> c.title().equals(title));
  }

  private static ItemFields.Type type(String name) {
    return switch (name) {
      case "" -> ItemFields.Type.UNKNOWN;
      case "integer", "int", "long", "short", "byte", "biginteger" -> ItemFields.Type.INTEGER;
      case "float", "double", "bigdecimal", "boolean" -> ItemFields.Type.OTHER;
      default -> ItemFields.Type.STRING;
    };
  }

  private Direction direction(XmlElement element, String attribute, Direction otherwise) {
    String word = element.attributes.getOrDefault(attribute, "");
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "" -> otherwise;
      case "directed" -> Direction.DIRECTED;
      case "undirected" -> Direction.UNDIRECTED;
      case "mutual" -> Direction.MUTUAL;
      default -> {
        String expected = "'" + attribute + "' must be directed, undirected or mutual";
        throw xml.error(element.place, expected + ", not " + Spelling.string(word));
      }
    };
  }

  private void warnOfTimes(XmlElement element) {
    for (String name : element.attributes.keySet()) {
      if (TIMES.contains(name)) {
        places.warn(element.place, DYNAMIC);
      }
    }
  }

  private void unused(XmlElement element) {
    xml.complete(element);
    switch (element.localName) {
      case "spells", "slices" -> places.warn(element.place, DYNAMIC);
      case "parents" -> places.warn(element.place, HIERARCHY);
      case "meta", "color", "position", "size", "shape", "thickness" -> {}
      default -> XmlExtensions.check(element, places);
    }
  }
}
