package graft.internal.interpreter.draw;

/** A place in a picture; y grows downwards. */
record Point(double x, double y) {
  double distance(Point other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  /** The point so far from here in the direction of another. */
  Point towards(Point other, double length) {
    double share = length / Math.max(1e-9, distance(other));
    return plus(share * (other.x - x), share * (other.y - y));
  }

  Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }

  String text() {
    return Svg.number(x) + " " + Svg.number(y);
  }
}
