package graft.internal.interpreter.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkBendPoint;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Where ELK's layered algorithm puts the items of a union. No other class knows ELK. */
record Placement(
    double width, double height, Map<String, Box> nodes, Map<Union.Link, Route> routes) {
  /** The corners of an edge from its source to its target, and the middle of its label. */
  record Route(List<Point> points, Point label) {}

  /** One at a time, since ELK and EMF set up their registries without locks. */
  static synchronized Placement of(Union union, boolean downwards) {
    ElkNode graph = emptyGraph(downwards);
    Map<String, ElkNode> nodes = new HashMap<>();
    union.nodes.forEach(
        (key, room) -> {
          ElkNode node = ElkGraphUtil.createNode(graph);
          node.setDimensions(room.width(), room.height());
          nodes.put(key, node);
        });
    Map<Union.Link, ElkEdge> edges = new HashMap<>();
    union.labelWidths.forEach(
        (link, width) -> {
          ElkEdge edge =
              ElkGraphUtil.createSimpleEdge(nodes.get(link.source()), nodes.get(link.target()));
          if (width > 0) {
            // ELK passes over a label without text.
            ElkGraphUtil.createLabel("label", edge).setDimensions(width + 8, Text.LINE);
          }
          edges.put(link, edge);
        });
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    Map<String, Box> boxes = new HashMap<>();
    nodes.forEach((key, node) -> boxes.put(key, box(node)));
    Map<Union.Link, Route> routes = new HashMap<>();
    edges.forEach((link, edge) -> routes.put(link, route(edge)));
    return new Placement(graph.getWidth(), graph.getHeight(), boxes, routes);
  }

  private static ElkNode emptyGraph(boolean downwards) {
    // Options have their defaults only once the service has read the jars' service files.
    LayoutMetaDataService.getInstance();
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, downwards ? Direction.DOWN : Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    graph.setProperty(LayeredOptions.THOROUGHNESS, 3);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(12));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 26.0);
    graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 26.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 44.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 6.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 24.0);
    return graph;
  }

  private static Box box(ElkShape shape) {
    return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }

  private static Route route(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> points = new ArrayList<>();
    points.add(
        box((ElkShape) edge.getSources().get(0))
            .onOutline(new Point(section.getStartX(), section.getStartY())));
    Point end =
        box((ElkShape) edge.getTargets().get(0))
            .onOutline(new Point(section.getEndX(), section.getEndY()));
    for (ElkBendPoint bend : section.getBendPoints()) {
      Point point = new Point(bend.getX(), bend.getY());
      // A bend just before the end would turn the arrowhead away from its line.
      if (point.distance(end) > Shapes.ARROW && point.distance(points.get(0)) > Shapes.ARROW) {
        points.add(point);
      }
    }
    points.add(end);
    return new Route(
        points, edge.getLabels().isEmpty() ? end : box(edge.getLabels().get(0)).centre());
  }
}
