package graft.internal.interpreter.draw;

import java.util.List;
import java.util.Map;

/**
 * One place for each item of several frames, so that an item stays put from frame to frame. Of
 * frames with more than {@link #MOST_NODES} nodes or {@link #MOST_EDGES} edges between them, it
 * places the neighbourhood of the emphasised items, and a picture that lacks something says so.
 */
public final class FrameLayout {
  static final int MOST_NODES = 100;
  public static final int MOST_EDGES = 250;
  private static final double PAGE_WIDTH = 900;

  private final ElkPlacement placement;

  private FrameLayout(ElkPlacement placement) {
    this.placement = placement;
  }

  public static FrameLayout of(List<Diagram> frames) {
    return of(frames, PAGE_WIDTH);
  }

  /** Edges run to the right, unless that takes more than the width and downwards takes less. */
  static FrameLayout of(List<Diagram> frames, double width) {
    FrameUnion union = new FrameUnion(frames, MOST_NODES, MOST_EDGES);
    if (union.nodes.isEmpty()) {
      return new FrameLayout(new ElkPlacement(56, 56, Map.of(), Map.of()));
    }
    ElkPlacement across = ElkPlacement.of(union, false);
    if (across.width() <= width || (union.isLarge() && across.width() <= 2 * across.height())) {
      return new FrameLayout(across);
    }
    ElkPlacement down = ElkPlacement.of(union, true);
    return new FrameLayout(down.width() < across.width() ? down : across);
  }

  /** One of the frames, as an element for a page that has {@link Pictures#CSS}. */
  public String svg(Diagram frame) {
    return figure(frame).inline();
  }

  Figure figure(Diagram frame) {
    return figure(frame, frame.nodes().size(), frame.edges().size());
  }

  /** The frame, as part of a graph with so many nodes and edges. */
  Figure figure(Diagram frame, int allNodes, int allEdges) {
    Svg svg = new Svg();
    int edges = 0;
    for (Diagram.Edge edge : frame.edges()) {
      ElkPlacement.Route route = placement.routes().get(FrameUnion.Link.of(edge));
      if (route != null) {
        Shapes.edge(svg, edge, route);
        edges++;
      }
    }
    int nodes = 0;
    for (Diagram.Node node : frame.nodes()) {
      Box box = placement.nodes().get(node.key());
      if (box != null) {
        Shapes.node(svg, node, box);
        nodes++;
      }
    }
    if (allNodes == 0) {
      svg.open("empty", "the empty graph")
          .text("label note", new Point(placement.width() / 2, placement.height() / 2), "empty")
          .close();
    }
    Figure drawn = svg.figure(placement.width(), placement.height());
    if (nodes == allNodes && edges == allEdges) {
      return drawn;
    }
    String note =
        "Showing %s of %s nodes and %s of %s edges.".formatted(nodes, allNodes, edges, allEdges);
    return Figure.column(4, List.of(drawn, Figure.text("note", note)));
  }
}
