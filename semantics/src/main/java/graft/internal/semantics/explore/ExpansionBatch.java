package graft.internal.semantics.explore;

import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.explore.Expansion.Verdict;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Configurations that are expanded together, and their expansions up to the first one that ended in
 * an exception. It can be saved half done, since it may take long.
 */
final class ExpansionBatch {
  private static final Verdict[] VERDICTS = Verdict.values();

  final int[] configurations;
  final Expansion[] expansions;

  /** For each expansion, what {@link KnownSuccessorFilter#filter} returned. */
  final int[] unfiltered;

  /** The overflow that stands in place of an expansion, if any. */
  final @Nullable Overflow[] overflows;

  /**
   * Whether an expansion is missing or was cut off at the limit of steps, so that it cannot be
   * saved.
   */
  volatile boolean unsaveable;

  private final AtomicInteger next = new AtomicInteger();
  private volatile int end;
  private @Nullable Throwable failure;

  ExpansionBatch(int[] configurations) {
    this.configurations = configurations;
    expansions = new Expansion[configurations.length];
    unfiltered = new int[configurations.length];
    overflows = new Overflow[configurations.length];
    end = configurations.length;
  }

  /** The index of a configuration that is the caller's to expand, or -1. */
  int claim() {
    int index = next.getAndIncrement();
    return index < end ? index : -1;
  }

  /** How many have been expanded. Only while no worker is at it. */
  int finished() {
    return Math.min(next.get(), end);
  }

  boolean isOver() {
    return next.get() >= end;
  }

  synchronized void fail(int index, Throwable cause) {
    if (index < end) {
      end = index;
      failure = cause;
    }
  }

  synchronized void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  void save(Encoder out, PortableForms portable) {
    out.ints(configurations, configurations.length);
    out.count(finished());
    for (int i = 0; i < finished(); i++) {
      Expansion expansion = expansions[i];
      out.count(unfiltered[i]);
      out.count(expansion.verdict().ordinal());
      out.count(expansion.steps());
      out.count(expansion.work());
      out.longs(expansion.known(), expansion.known().length);
      out.count(expansion.fresh().length);
      for (long entry : expansion.fresh()) {
        expansion.forms().saveForm((int) entry, out, portable);
      }
    }
  }

  static ExpansionBatch restore(Decoder in, PortableForms portable) {
    ExpansionBatch batch = new ExpansionBatch(in.ints());
    batch.next.set(in.index());
    FormTable forms = new FormTable();
    for (int i = 0; i < batch.finished(); i++) {
      batch.unfiltered[i] = in.index();
      Verdict verdict = VERDICTS[in.index()];
      long steps = in.count();
      long work = in.count();
      long[] known = in.longs();
      long[] fresh = new long[in.index()];
      for (int j = 0; j < fresh.length; j++) {
        int form = forms.restoreForm(in, portable);
        fresh[j] = (long) portable.hash() << 32 | form;
      }
      batch.expansions[i] = new Expansion(verdict, steps, work, known, fresh, forms);
    }
    return batch;
  }
}
