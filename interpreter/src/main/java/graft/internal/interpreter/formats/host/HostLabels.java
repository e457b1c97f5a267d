package graft.internal.interpreter.formats.host;

import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the labels and marks of a {@code .host} file. A text seen before costs no object. */
final class HostLabels {
  private static final int MOST_REMEMBERED = 1 << 16;
  private static final byte[] EMPTY = "empty".getBytes(StandardCharsets.US_ASCII);
  private static final Mark[] MARKS = Mark.values();

  private final HostCursor in;
  private final byte[][] markWords = new byte[MARKS.length][];
  private final NameTable seen = new NameTable();
  private long[] packedLabels = new long[16];

  HostLabels(HostCursor in) {
    this.in = in;
    for (int i = 0; i < MARKS.length; i++) {
      markWords[i] = MARKS[i].word().getBytes(StandardCharsets.US_ASCII);
    }
  }

  long packed() {
    long label = label();
    return in.take('#') ? label | mark() : label;
  }

  private long label() {
    int c = in.peek();
    int start = in.at;
    if (c == '-' || HostCursor.isDigit(c)) {
      long value = in.integer();
      if (in.peek() != ':') {
        return PackedLabel.ofInteger(value);
      }
    } else if (in.take(EMPTY) && in.peek() != ':') {
      return PackedLabel.BLANK;
    }
    in.at = start;
    list(null);
    int known = seen.find(in.text, start, in.at);
    return known >= 0 ? packedLabels[known] : newLabel(start);
  }

  private long newLabel(int start) {
    List<Atom> atoms = new ArrayList<>();
    in.at = start;
    list(atoms);
    long packed = PackedLabel.of(new Label(atoms));
    if (seen.size() < MOST_REMEMBERED) {
      if (seen.size() == packedLabels.length) {
        packedLabels = Arrays.copyOf(packedLabels, 2 * packedLabels.length);
      }
      packedLabels[seen.intern(in.text, start, in.at)] = packed;
    }
    return packed;
  }

  /** Passes a list, and collects its atoms if asked to. */
  private void list(@Nullable List<Atom> atoms) {
    do {
      int c = in.peek();
      int start = in.at;
      if (c == '"') {
        in.skipString();
        if (atoms != null) {
          atoms.add(new Atom.Text(in.source.text(start + 1, in.at - 1)));
        }
      } else if (c == '-' || HostCursor.isDigit(c)) {
        long value = in.integer();
        if (atoms != null) {
          atoms.add(new Atom.Int(value));
        }
      } else if (!in.take(EMPTY)) {
        throw in.expected("a label (empty, an integer, or a string in double quotes)");
      }
    } while (in.take(':'));
  }

  private long mark() {
    in.peek();
    for (int i = 0; i < MARKS.length; i++) {
      if (MARKS[i] != Mark.UNMARKED && in.take(markWords[i])) {
        return MARKS[i].ordinal();
      }
    }
    throw in.expected("a mark (red, green, blue, grey or dashed)");
  }
}
