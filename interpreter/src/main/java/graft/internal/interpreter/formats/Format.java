package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats of graph files. A new one needs a line here and its cases in {@code GraphFiles}. */
public enum Format {
  GRAPH("graph"),
  JSON("json"),
  HOST("host"),
  DOT("dot gv"),
  CSV("csv"),
  TSV("tsv"),
  GRAPH6("g6"),
  SPARSE6("s6"),
  DIGRAPH6("d6"),
  GRAPHML("graphml"),
  GXL("gxl"),
  GML("gml"),
  DIMACS("col"),
  MATRIX_MARKET("mtx", CSV),
  PAJEK("net paj", CSV),
  ADJACENCY_LIST("adjlist", CSV),
  ADJACENCY_MATRIX("matrix", CSV),
  GEXF("gexf", GRAPHML);

  private final String extensions;
  private final @Nullable Format substitute;

  Format(String extensions) {
    this(extensions, null);
  }

  /** A format that is only read; its substitute can hold all that a reader takes from it. */
  Format(String extensions, @Nullable Format substitute) {
    this.extensions = extensions;
    this.substitute = substitute;
  }

  /** The formats that are written as well as read. */
  public static List<Format> writable() {
    return Arrays.stream(values()).filter(Format::isWritable).toList();
  }

  public boolean isWritable() {
    return substitute == null;
  }

  /** The format in which a graph from this one is written, unless another is chosen. */
  public Format output() {
    return substitute == null ? this : substitute;
  }

  /** Whether its files are rows of cells, which a node table can stand beside. */
  public boolean isTable() {
    return this == CSV || this == TSV || this == ADJACENCY_LIST || this == ADJACENCY_MATRIX;
  }

  /** Refuses a format that is only read. */
  public void requireWritable() {
    if (!isWritable()) {
      String cause = "the format " + extension() + " is only read; those for writing are ";
      throw new BadInput("", cause + names(writable()));
    }
  }

  /** The format with this name or extension, in any letter case. */
  public static @Nullable Format named(String name) {
    String word = name.startsWith(".") ? name.substring(1) : name;
    for (Format format : values()) {
      if (format.name().replace("_", "").equalsIgnoreCase(word)) {
        return format;
      }
    }
    return ofFile("." + word);
  }

  /** The format that the file's extension stands for, in any letter case and under gzip. */
  public static @Nullable Format ofFile(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      for (String extension : format.extensions.split(" ", -1)) {
        if (lower.endsWith("." + extension) || lower.endsWith("." + extension + ".gz")) {
          return format;
        }
      }
    }
    return null;
  }

  /** The usual extension, without its dot; also the name to give to {@code --from}. */
  public String extension() {
    return extensions.split(" ", -1)[0];
  }

  /** The names of all formats, for messages. */
  public static String choices() {
    return names(List.of(values()));
  }

  private static String names(List<Format> formats) {
    List<String> names = new ArrayList<>();
    for (Format format : formats) {
      names.add(format.extension());
    }
    return String.join(", ", names);
  }
}
