package graft.internal.semantics.graph;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the labels that do not fit into a {@link PackedLabel}. One table serves the process, so
 * packed labels of different graphs compare directly. It is weak: a label keeps its number only
 * while a {@link LabelScope} holds it.
 *
 * <p>A number is a slot and the slot's generation. So a freed label's number, left over in some
 * cache, is never taken for another label's.
 */
final class LabelTable {
  private static final long GENERATION = 1L << Integer.SIZE;
  private static final long NUMBER_BITS = (1L << 58) - 1;

  /** Unknown to whoever wrote the labels, so no file can make them all collide. */
  private static final long SEED = System.nanoTime();

  private static final ReferenceQueue<Entry> FREED = new ReferenceQueue<>();

  /** Written under the lock. A reader without it may miss a label, and then asks again with it. */
  private static volatile @Nullable Link[] buckets = new Link[64];

  private static volatile @Nullable Link[] slots = new Link[64];
  private static int slotLimit = 1;
  private static long[] freeNumbers = new long[16];
  private static int freeCount;

  private LabelTable() {}

  /** What a scope holds. */
  static final class Entry {
    final Label label;
    final long number;

    /** Spares the scope that took it last from listing it again. */
    volatile long stamp;

    Entry(Label label, long number) {
      this.label = label;
      this.number = number;
    }
  }

  private static final class Link extends WeakReference<Entry> {
    final long number;
    final int hash;
    @Nullable Link next;

    Link(Entry entry, int hash) {
      super(entry, FREED);
      number = entry.number;
      this.hash = hash;
    }
  }

  /** The entry of a label that is not blank. */
  static Entry intern(Label label) {
    int hash = hash(label);
    Entry known = find(label, hash);
    return known != null ? known : add(label, hash);
  }

  /** The entry with this number, which some scope must hold. */
  static Entry entry(long number) {
    Link link = slots[(int) number];
    Entry entry = link == null ? null : link.get();
    if (entry == null || entry.number != number) {
      throw new IllegalStateException("a label was freed while a graph still had it");
    }
    return entry;
  }

  private static @Nullable Entry find(Label label, int hash) {
    @Nullable Link[] table = buckets;
    for (Link link = table[hash & table.length - 1]; link != null; link = link.next) {
      Entry entry = link.hash == hash ? link.get() : null;
      if (entry != null && entry.label.equals(label)) {
        return entry;
      }
    }
    return null;
  }

  /** Whatever can run out of memory comes before the table changes. */
  private static synchronized Entry add(Label label, int hash) {
    Entry known = find(label, hash);
    if (known != null) {
      return known;
    }
    dropFreed();
    if (freeCount == 0 && slotLimit == slots.length) {
      grow();
    }
    Entry entry = new Entry(label, freeCount > 0 ? freeNumbers[freeCount - 1] : slotLimit);
    Link link = new Link(entry, hash);
    if (freeCount > 0) {
      freeCount--;
    } else {
      slotLimit++;
    }
    slots[(int) entry.number] = link;
    insert(link, buckets);
    return entry;
  }

  /** Frees the slots of the labels that have been collected. */
  static synchronized void dropFreed() {
    while (true) {
      if (freeCount == freeNumbers.length) {
        freeNumbers = Arrays.copyOf(freeNumbers, 2 * freeCount);
      }
      Reference<? extends Entry> freed = FREED.poll();
      if (!(freed instanceof Link link)) {
        return;
      }
      remove(link);
      slots[(int) link.number] = null;
      freeNumbers[freeCount++] = link.number + GENERATION & NUMBER_BITS;
    }
  }

  private static void grow() {
    if (slotLimit > Integer.MAX_VALUE / 2) {
      throw new OutOfMemoryError("there are more labels than can be numbered");
    }
    @Nullable Link[] wider = Arrays.copyOf(slots, 2 * slotLimit);
    @Nullable Link[] table = new Link[2 * slotLimit];
    for (Link link : wider) {
      if (link != null) {
        insert(link, table);
      }
    }
    slots = wider;
    buckets = table;
  }

  private static void insert(Link link, @Nullable Link[] table) {
    link.next = table[link.hash & table.length - 1];
    table[link.hash & table.length - 1] = link;
  }

  private static void remove(Link link) {
    @Nullable Link[] table = buckets;
    int bucket = link.hash & table.length - 1;
    if (table[bucket] == link) {
      table[bucket] = link.next;
    } else {
      for (Link before = table[bucket]; before != null; before = before.next) {
        before.next = before.next == link ? link.next : before.next;
      }
    }
    link.next = null;
  }

  private static int hash(Label label) {
    long hash = SEED;
    for (Atom atom : label.atoms()) {
      if (atom instanceof Atom.Int integer) {
        hash = mix(mix(hash) ^ integer.value());
      } else {
        String text = ((Atom.Text) atom).value();
        for (int i = 0; i < text.length(); i++) {
          hash = mix(hash + text.charAt(i));
        }
        hash = mix(~hash);
      }
    }
    return (int) mix(hash);
  }

  private static long mix(long value) {
    long product = value * 0x9E3779B97F4A7C15L;
    return product ^ product >>> 29;
  }
}
