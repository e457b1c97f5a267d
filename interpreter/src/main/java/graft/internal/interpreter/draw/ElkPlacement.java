package graft.internal.interpreter.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkBendPoint;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Where ELK's layered algorithm puts the items of a union. No other class knows ELK. */
record ElkPlacement(
    double width, double height, Map<String, Box> nodes, Map<FrameUnion.Link, Route> routes) {
  /** The corners of an edge from its source to its target, and the middle of its label. */
  record Route(List<Point> points, Point label) {}

  /** One at a time, since ELK and EMF set up their registries without locks. */
  static synchronized ElkPlacement of(FrameUnion union, boolean downwards) {
    ElkNode graph = emptyGraph(downwards, union.isLarge());
    Map<String, ElkNode> nodes = new HashMap<>();
    union.nodes.forEach(
        (key, room) -> {
          ElkNode node = ElkGraphUtil.createNode(graph);
          node.setDimensions(room.width(), room.height());
          node.setProperty(
              LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION,
              SelfLoopDistributionStrategy.NORTH_SOUTH);
          nodes.put(key, node);
        });
    Map<FrameUnion.Link, ElkEdge> edges = new HashMap<>();
    union.labelWidths.forEach(
        (link, width) -> {
          ElkEdge edge =
              ElkGraphUtil.createSimpleEdge(nodes.get(link.source()), nodes.get(link.target()));
          if (width > 0) {
            // ELK passes over a label without text.
            ElkLabel label = ElkGraphUtil.createLabel("label", edge);
            label.setDimensions(width + 8, MonospacedText.LINE);
            // On its line a label cannot be taken for another's, but it would hide a loop.
            label.setProperty(
                LayeredOptions.EDGE_LABELS_INLINE, !link.source().equals(link.target()));
          }
          edges.put(link, edge);
        });
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    Map<String, Box> boxes = new HashMap<>();
    nodes.forEach((key, node) -> boxes.put(key, box(node)));
    Map<FrameUnion.Link, Route> routes = new HashMap<>();
    edges.forEach((link, edge) -> routes.put(link, route(edge)));
    return new ElkPlacement(graph.getWidth(), graph.getHeight(), boxes, routes);
  }

  private static ElkNode emptyGraph(boolean downwards, boolean large) {
    // Options have their defaults only once the service has read the jars' service files.
    LayoutMetaDataService.getInstance();
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, downwards ? Direction.DOWN : Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    // Depth first follows the order of writing, but gives a large graph very many layers.
    graph.setProperty(
        LayeredOptions.CYCLE_BREAKING_STRATEGY,
        large ? CycleBreakingStrategy.GREEDY : CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    graph.setProperty(LayeredOptions.THOROUGHNESS, large ? 1 : 7);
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
      // Bends close together make a kink, and one near the end turns the arrowhead.
      if (point.distance(end) > Shapes.ARROW
          && point.distance(points.get(points.size() - 1)) > Shapes.ARROW) {
        points.add(point);
      }
    }
    points.add(end);
    return new Route(
        points, edge.getLabels().isEmpty() ? end : box(edge.getLabels().get(0)).centre());
  }
}
