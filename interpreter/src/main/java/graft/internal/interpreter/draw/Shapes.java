package graft.internal.interpreter.draw;

import graft.internal.semantics.graph.Mark;
import java.util.ArrayList;
import java.util.List;

/** Draws one node or one edge in the place that it was given. */
final class Shapes {
  static final double ARROW = 9;
  private static final double BEND = 18;

  private Shapes() {}

  static Box room(Diagram.Node node) {
    double text =
        Math.max(
            MonospacedText.width(MonospacedText.brief(node.name())),
            MonospacedText.width(MonospacedText.brief(node.label())));
    boolean twoLines = !node.name().isEmpty() && !node.label().isEmpty();
    return new Box(0, 0, Math.max(32, Math.ceil(text) + 20), twoLines ? 44 : 32);
  }

  static void node(Svg svg, Diagram.Node node, Box box) {
    String written =
        node.name()
            + (node.label().isEmpty() ? "" : ": " + node.label())
            + (node.root() ? " #root" : "");
    open(svg, "node", written, node.mark(), node.emphasis());
    if (node.emphasis().standsOut()) {
      svg.rect("halo", box.grown(2), Box.CORNER + 2);
    }
    svg.rect("shape", box, Box.CORNER);
    if (node.root()) {
      svg.rect("ring", box.grown(-3), Box.CORNER - 3);
    }
    double apart = node.name().isEmpty() || node.label().isEmpty() ? 0 : 7.5;
    svg.text("name", box.centre().plus(0, -apart), MonospacedText.brief(node.name()));
    svg.text("label", box.centre().plus(0, apart), MonospacedText.brief(node.label()));
    badge(svg, node.emphasis(), new Point(box.x() + box.width() - 2, box.y() + 1));
    svg.close();
  }

  static void edge(Svg svg, Diagram.Edge edge, ElkPlacement.Route route) {
    List<Point> points = new ArrayList<>(route.points());
    int last = points.size() - 1;
    Point tip = points.get(last);
    Point base = tip.towards(points.get(last - 1), ARROW);
    if (edge.directed()) {
      points.set(last, base);
    }
    String line = rounded(points);
    open(svg, "edge", edge.label(), edge.mark(), edge.emphasis());
    if (edge.emphasis().standsOut()) {
      svg.path("halo", line);
    }
    svg.path("line", line);
    if (edge.directed()) {
      double right = 0.42 * (tip.y() - base.y());
      double down = 0.42 * (base.x() - tip.x());
      Point one = base.plus(right, down);
      Point other = base.plus(-right, -down);
      svg.path("head", "M" + tip.text() + "L" + one.text() + "L" + other.text() + "Z");
    }
    Point sign = middle(points);
    if (!edge.label().isEmpty()) {
      String label = MonospacedText.brief(edge.label());
      double width = MonospacedText.width(label) + 8;
      Point corner = route.label().plus(-width / 2, -MonospacedText.LINE / 2);
      svg.rect("tag", new Box(corner.x(), corner.y(), width, MonospacedText.LINE), 4)
          .text("label", route.label(), label);
      sign = corner.plus(width + 2, -3);
    }
    badge(svg, edge.emphasis(), sign);
    svg.close();
  }

  /** A sign with its meaning, for a key. */
  static Figure legend(Emphasis emphasis) {
    Svg svg = new Svg().open(emphasis.word(), "");
    badge(svg, emphasis, new Point(7, 7));
    return Figure.row(5, List.of(svg.close().figure(14, 14), Figure.text("note", emphasis.word())));
  }

  private static void open(Svg svg, String kind, String written, Mark mark, Emphasis emphasis) {
    boolean marked = mark != Mark.UNMARKED;
    String flag = marked && !written.contains("#" + mark.word()) ? " #" + mark.word() : "";
    svg.open(
        kind
            + (marked ? " " + mark.word() : "")
            + (emphasis == Emphasis.NONE ? "" : " " + emphasis.word()),
        (written + flag + (emphasis.standsOut() ? " (" + emphasis.word() + ")" : "")).strip());
  }

  private static void badge(Svg svg, Emphasis emphasis, Point at) {
    if (!emphasis.sign().isEmpty()) {
      svg.rect("badge", new Box(at.x(), at.y(), 0, 0).grown(7), 7)
          .text("sign", at, emphasis.sign());
    }
  }

  private static String rounded(List<Point> points) {
    StringBuilder data = new StringBuilder("M").append(points.get(0).text());
    for (int i = 1; i + 1 < points.size(); i++) {
      Point corner = points.get(i);
      data.append('L').append(beside(corner, points.get(i - 1)).text());
      data.append('Q')
          .append(corner.text())
          .append(' ')
          .append(beside(corner, points.get(i + 1)).text());
    }
    return data.append('L').append(points.get(points.size() - 1).text()).toString();
  }

  private static Point beside(Point corner, Point next) {
    return corner.towards(next, Math.min(BEND, corner.distance(next) / 2));
  }

  private static Point middle(List<Point> points) {
    double left = 0;
    for (int i = 1; i < points.size(); i++) {
      left += points.get(i - 1).distance(points.get(i)) / 2;
    }
    int at = 0;
    while (at + 2 < points.size() && left > points.get(at).distance(points.get(at + 1))) {
      left -= points.get(at).distance(points.get(at + 1));
      at++;
    }
    return points.get(at).towards(points.get(at + 1), left);
  }
}
