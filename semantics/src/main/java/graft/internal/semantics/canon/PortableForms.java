package graft.internal.semantics.canon;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/**
 * Translates canonical forms to bytes that mean the same in every process, and back. Equal forms
 * give equal bytes. Only the dictionaries change, since only they hold label numbers. For one
 * thread.
 *
 * <pre>
 * entry = (kind * 16 + mark and root flag) [integer | label]
 * kind  = INTEGER | SPELLED | FIRST_KNOWN + place among the known labels
 * </pre>
 */
public final class PortableForms {
  private static final int INTEGER = 0;
  private static final int SPELLED = 1;
  private static final int FIRST_KNOWN = 2;
  private static final int FLAG_BITS = Long.bitCount(~PackedLabel.LABEL_BITS);
  private static final int DICTIONARIES = 2;

  private final long[] known;

  /** The same labels in the order of this process, and the place of each in {@link #known}. */
  private final long[] sorted;

  private final int[] places;
  private final Encoder out = new Encoder();
  private long hash;

  /** Both sides must know the same labels. Any other is spelled out in each form that has it. */
  public PortableForms(Collection<Label> knownLabels) {
    Set<Label> labels = new TreeSet<>(knownLabels);
    labels.add(Label.BLANK);
    known = labels.stream().mapToLong(PackedLabel::of).toArray();
    sorted = known.clone();
    Arrays.sort(sorted);
    places = new int[known.length];
    for (int place = 0; place < known.length; place++) {
      places[Arrays.binarySearch(sorted, known[place])] = place;
    }
  }

  /** Puts the portable form at the start of {@link #bytes}, and returns its length. */
  public int toPortable(byte[] form, int offset, int length) {
    Decoder in = new Decoder(form, offset, length);
    out.clear();
    for (int dictionary = 0; dictionary < DICTIONARIES; dictionary++) {
      int size = in.index();
      out.count(size);
      for (int i = 0; i < size; i++) {
        writePacked(in.number());
      }
    }
    out.raw(form, offset + length - in.left(), in.left());
    return out.size();
  }

  /** The inverse. It leaves the {@link Canonicaliser}'s bytes and {@link #hash}. */
  public int toLocal(byte[] portable, int offset, int length) {
    Decoder in = new Decoder(portable, offset, length);
    out.clear();
    hash = 0;
    for (int dictionary = 0; dictionary < DICTIONARIES; dictionary++) {
      int size = in.index();
      out.count(size);
      for (int i = 0; i < size; i++) {
        long packed = readPacked(in);
        out.number(packed);
        hash = FormWriter.mix(hash, PackedLabel.stableHash(packed));
      }
    }
    int rest = offset + length - in.left();
    for (int at = rest; at < offset + length; at++) {
      hash = FormWriter.mix(hash, portable[at]);
    }
    out.raw(portable, rest, in.left());
    return out.size();
  }

  /** The buffer of the last translation, which the next one overwrites. */
  public byte[] bytes() {
    return out.buffer();
  }

  public int hash() {
    return (int) (hash >>> 32);
  }

  /** The portable form of a graph. */
  public byte[] of(HostGraph graph, Canonicaliser canonicaliser) {
    int length = canonicaliser.encode(graph);
    toPortable(canonicaliser.bytes(), 0, length);
    return out.toBytes();
  }

  /** A new graph of a portable form. */
  public HostGraph graph(byte[] portable) {
    toLocal(portable, 0, portable.length);
    HostGraph graph = new HostGraph();
    new FormReader().read(bytes(), 0, graph);
    return graph;
  }

  private void writePacked(long packed) {
    long flags = packed & ~PackedLabel.LABEL_BITS;
    if (PackedLabel.isInline(packed)) {
      out.count(INTEGER << FLAG_BITS | flags);
      out.number(PackedLabel.inlineInteger(packed));
      return;
    }
    int found = Arrays.binarySearch(sorted, packed & PackedLabel.LABEL_BITS);
    out.count((long) (found < 0 ? SPELLED : FIRST_KNOWN + places[found]) << FLAG_BITS | flags);
    if (found < 0) {
      out.label(PackedLabel.label(packed));
    }
  }

  private long readPacked(Decoder in) {
    long code = in.count();
    int kind = (int) (code >>> FLAG_BITS);
    long label =
        switch (kind) {
          case INTEGER -> PackedLabel.ofInteger(in.number());
          case SPELLED -> PackedLabel.of(in.label());
          default -> known[kind - FIRST_KNOWN];
        };
    return label | code & ~PackedLabel.LABEL_BITS;
  }
}
