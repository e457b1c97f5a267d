package graft.internal.interpreter.draw;

/** Writes SVG elements. Classes are given without their prefix, and numbers to a tenth. */
final class Svg {
  private final StringBuilder out = new StringBuilder();

  static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  Svg open(String classes, String tooltip) {
    start("g", classes)
        .append('>')
        .append(tooltip.isEmpty() ? "" : MonospacedText.tooltip(tooltip));
    return this;
  }

  Svg close() {
    out.append("</g>\n");
    return this;
  }

  Svg rect(String classes, Box box, double radius) {
    start("rect", classes);
    set("x", box.x())
        .set("y", box.y())
        .set("width", box.width())
        .set("height", box.height())
        .set("rx", radius);
    out.append("/>");
    return this;
  }

  Svg path(String classes, String data) {
    start("path", classes).append(" d=\"").append(data).append("\"/>");
    return this;
  }

  /** A line of text, whose middle is at the height of the point. */
  Svg text(String classes, Point at, String text) {
    if (!text.isEmpty()) {
      start("text", classes);
      set("x", at.x()).set("y", at.y() + 4);
      out.append('>').append(MonospacedText.escape(text)).append("</text>");
    }
    return this;
  }

  Svg place(Figure figure, double x, double y) {
    out.append("<g transform=\"translate(")
        .append(new Point(x, y).text())
        .append(")\">")
        .append(figure.elements());
    return close();
  }

  Figure figure(double width, double height) {
    return new Figure(width, height, out.toString());
  }

  private StringBuilder start(String element, String classes) {
    return out.append('<')
        .append(element)
        .append(" class=\"gp-")
        .append(classes.replace(" ", " gp-"))
        .append('"');
  }

  private Svg set(String attribute, double value) {
    out.append(' ').append(attribute).append("=\"").append(number(value)).append('"');
    return this;
  }
}
