package graft.internal.interpreter.draw;

import java.util.List;

/** SVG elements that fill a rectangle at the origin, and the ways to put such parts together. */
record Figure(double width, double height, String elements) {
  private static final double MARGIN = 16;
  private static final int COLUMNS = 100;

  static Figure text(String classes, String text) {
    Svg svg = new Svg();
    double width = 0;
    double height = 0;
    for (String line : MonospacedText.wrap(text, COLUMNS)) {
      String words = line.stripLeading();
      double indent = MonospacedText.width(line) - MonospacedText.width(words);
      svg.text(classes, new Point(indent, height + MonospacedText.LINE / 2), words);
      width = Math.max(width, MonospacedText.width(line));
      height += MonospacedText.LINE;
    }
    return svg.figure(width, height);
  }

  /** Side by side, with their middles level. */
  static Figure row(double gap, List<Figure> parts) {
    double height = parts.stream().mapToDouble(Figure::height).max().orElse(0);
    Svg svg = new Svg();
    double x = 0;
    for (Figure part : parts) {
      svg.place(part, x, (height - part.height) / 2);
      x += part.width + gap;
    }
    return svg.figure(Math.max(0, x - gap), height);
  }

  /** One below the other, flush left. */
  static Figure column(double gap, List<Figure> parts) {
    Svg svg = new Svg();
    double y = 0;
    for (Figure part : parts) {
      svg.place(part, 0, y);
      y += part.height + gap;
    }
    return svg.figure(
        parts.stream().mapToDouble(Figure::width).max().orElse(0), Math.max(0, y - gap));
  }

  Figure framed(String classes, double padding) {
    Box box = new Box(0, 0, width + 2 * padding, height + 2 * padding);
    return new Svg()
        .rect(classes, box, 8)
        .place(this, padding, padding)
        .figure(box.width(), box.height());
  }

  /** An element for a page that has {@link Pictures#CSS}. */
  String inline() {
    return svg("", "");
  }

  /** A file, with its own styles and background. */
  String standalone(String title) {
    return framed("paper", MARGIN)
            .svg(
                " xmlns=\"http://www.w3.org/2000/svg\"",
                MonospacedText.tooltip(title) + "\n<style>\n" + Pictures.CSS + "</style>\n")
        + "\n";
  }

  private String svg(String namespace, String head) {
    long wide = (long) Math.ceil(width);
    long high = (long) Math.ceil(height);
    String size = " width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\"".formatted(wide, high);
    String tag = "<svg" + namespace + " class=\"gp-picture\" role=\"img\"" + size + ">\n";
    return tag + head + elements + "</svg>";
  }
}
