package graft.internal.semantics.explore;

import graft.internal.semantics.canon.FormReader;
import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers canonical forms, which lie packed in byte arenas. Forms are the same only if all their
 * bytes are. Several threads may read while none writes.
 */
public final class FormTable implements Stored {
  private static final int ARENA = 1 << 18;
  private static final int FIELDS = 3;

  private final HashIndex index = new HashIndex();
  private final List<byte[]> arenas = new ArrayList<>();

  /** For each form its arena, offset and length. */
  private final PagedIntList places = new PagedIntList();

  private byte[] arena = {};
  private int used;

  /** For each form one more than its number in the table that took it, or zero. */
  private int[] copies = {};

  public int size() {
    return places.size() / FIELDS;
  }

  public int length(int form) {
    return places.get(FIELDS * form + 2);
  }

  /** The number of a form, or -1. */
  int find(byte[] bytes, int offset, int length, int hash) {
    for (int slot = index.start(hash); index.entry(slot) >= 0; slot = index.next(hash, slot)) {
      int form = index.entry(slot);
      int from = offset(form);
      if (Arrays.equals(arena(form), from, from + length(form), bytes, offset, offset + length)) {
        return form;
      }
    }
    return -1;
  }

  /** The number of a form, which is added if it is new. */
  public int intern(byte[] bytes, int offset, int length, int hash) {
    int known = find(bytes, offset, length, hash);
    if (known >= 0) {
      return known;
    }
    if (length > arena.length - used) {
      arena = new byte[Math.max(length, 2 * Math.min(ARENA / 2, arena.length + 64))];
      arenas.add(arena);
      used = 0;
    }
    System.arraycopy(bytes, offset, arena, used, length);
    places.add(arenas.size() - 1);
    places.add(used);
    places.add(length);
    used += length;
    index.add(hash, size() - 1);
    return size() - 1;
  }

  /** Takes a form from a table that is complete, and gives its forms to no other. */
  int intern(FormTable other, int form, int hash) {
    if (other.copies.length == 0) {
      other.copies = new int[other.size()];
    }
    if (other.copies[form] == 0) {
      other.copies[form] =
          1 + intern(other.arena(form), other.offset(form), other.length(form), hash);
    }
    return other.copies[form] - 1;
  }

  HostGraph graph(int form) {
    HostGraph graph = new HostGraph();
    new FormReader().read(arena(form), offset(form), graph);
    return graph;
  }

  /** Writes a form so that another process can read it. */
  void saveForm(int form, Encoder out, PortableForms portable) {
    int length = portable.toPortable(arena(form), offset(form), length(form));
    out.count(length);
    out.raw(portable.bytes(), 0, length);
  }

  /** Adds the form that {@link #saveForm} wrote, and returns its number. */
  int restoreForm(Decoder in, PortableForms portable) {
    byte[] saved = in.bytes();
    int length = portable.toLocal(saved, 0, saved.length);
    return intern(portable.bytes(), 0, length, portable.hash());
  }

  /** Frees the index. From now on the forms can only be read. */
  void seal() {
    index.release();
  }

  /** The array in which a form lies. */
  public byte[] arena(int form) {
    return arenas.get(places.get(FIELDS * form));
  }

  public int offset(int form) {
    return places.get(FIELDS * form + 1);
  }

  /** Copies the bytes as they are, so it is for a table of {@link PortableForms}. */
  @Override
  public void save(Encoder out) {
    index.save(out);
    places.save(out);
    out.count(arenas.size());
    arenas.forEach(out::bytes);
    out.count(used);
  }

  @Override
  public void restore(Decoder in) {
    index.restore(in);
    places.restore(in);
    for (int left = in.index(); left > 0; left--) {
      arena = in.bytes();
      arenas.add(arena);
    }
    used = in.index();
  }
}
