package graft.internal.interpreter.draw;

/** A rectangle, by its top left corner. */
record Box(double x, double y, double width, double height) {
  /** The radius of a node's corners. */
  static final double CORNER = 15;

  Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  Box grown(double by) {
    return new Box(x - by, y - by, width + 2 * by, height + 2 * by);
  }

  /** The nearest point of a node's rounded outline to a point on this rectangle. */
  Point onOutline(Point point) {
    Point core =
        new Point(
            Math.max(x + CORNER, Math.min(x + width - CORNER, point.x())),
            Math.max(y + CORNER, Math.min(y + height - CORNER, point.y())));
    return core.towards(point, CORNER);
  }
}
