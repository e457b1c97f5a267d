package graft.api;

import graft.internal.interpreter.formats.Format;
import java.util.ArrayList;
import java.util.List;

/** A format of graph files. There is one object for each. */
public final class GraphFormat {
  private static final List<GraphFormat> ALL = wrapAll();

  final Format format;

  private GraphFormat(Format format) {
    this.format = format;
  }

  private static List<GraphFormat> wrapAll() {
    List<GraphFormat> all = new ArrayList<>();
    for (Format format : Format.values()) {
      all.add(new GraphFormat(format));
    }
    return List.copyOf(all);
  }

  static GraphFormat of(Format format) {
    return ALL.get(format.ordinal());
  }

  /** Every format that can be both read and written. */
  public static List<GraphFormat> all() {
    return ALL.stream().filter(GraphFormat::isWritable).toList();
  }

  /** Every format, with those that are only read. */
  public static List<GraphFormat> readable() {
    return ALL;
  }

  /** Whether graphs can be written in it. If not, trying is a {@link BadInputException}. */
  public boolean isWritable() {
    return format.isWritable();
  }

  /** The format with this name or extension, such as {@code dot}, in any letter case. */
  public static GraphFormat named(String name) {
    Format format = Format.named(name);
    if (format == null) {
      throw new BadInputException(
          "", "the formats are " + Format.choices() + ", not '" + name + "'");
    }
    return of(format);
  }

  /** The usual extension, without its dot. */
  @Override
  public String toString() {
    return format.extension();
  }
}
