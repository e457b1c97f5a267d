package graft.internal.interpreter.syntax;

import graft.internal.interpreter.source.Source;
import graft.internal.semantics.store.Encoder;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The texts that loading a file has read, in the order of reading. From them another process loads
 * the same declarations, without the files.
 */
public final class Sources implements Serializable {
  private static final long serialVersionUID = 1;

  /** A file, or the repeated import of one, which has no bytes of its own. */
  record Text(int file, String name, byte[] bytes) implements Serializable {
    Source source() {
      return Source.of(name, new String(bytes, StandardCharsets.UTF_8));
    }
  }

  final boolean reflectRoots;
  final List<Text> texts = new ArrayList<>();

  /** The standard library, if it was imported. */
  String library = "";

  private final Map<String, Integer> numbers = new HashMap<>();

  /** With {@code reflectRoots}, a node without {@code (R)} in any GP 2 rule matches no root. */
  public Sources(boolean reflectRoots) {
    this.reflectRoots = reflectRoots;
  }

  void add(String identity, Source source) {
    numbers.put(identity, texts.size());
    texts.add(new Text(texts.size(), source.name(), source.bytes()));
  }

  void addAgain(String identity) {
    texts.add(new Text(Objects.requireNonNull(numbers.get(identity)), "", new byte[0]));
  }

  /** The files that were imported, directly or not, each once and as messages call it. */
  public List<Path> imports(FileSystem system) {
    List<Path> files = new ArrayList<>();
    for (int i = 1; i < texts.size(); i++) {
      Text text = texts.get(i);
      if (text.file() == i) {
        files.add(system.getPath(text.name()));
      }
    }
    return List.copyOf(files);
  }

  /** Writes all that decides what the program means. Where its files lie does not. */
  public void identify(Encoder out) {
    out.flag(reflectRoots);
    out.text(library);
    for (Text text : texts) {
      out.count(text.file());
      out.bytes(text.bytes());
    }
  }
}
