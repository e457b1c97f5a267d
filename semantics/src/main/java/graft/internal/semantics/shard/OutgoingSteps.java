package graft.internal.semantics.shard;

import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.explore.Expansion;
import graft.internal.semantics.explore.FormTable;

/**
 * The steps of a shard's round, before they are sent. Of steps that are not stored and lead to the
 * same configuration, only the best path leaves.
 */
final class OutgoingSteps {
  private static final int FORM = 0;
  private static final int POINT = 1;
  private static final int DISTANCE = 2;
  private static final int RANK = 3;
  private static final int SOURCE = 4;
  private static final int FIELDS = 5;

  private final Outbox outbox;
  private final PortableForms portable;
  private final PagedIntList steps = new PagedIntList();

  /** For each form, where its last step stands, or -1. */
  private final PagedIntList lastOfForm = new PagedIntList();

  private FormTable forms = new FormTable();

  OutgoingSteps(Outbox outbox, PortableForms portable) {
    this.outbox = outbox;
    this.portable = portable;
  }

  void add(Expansion expansion, boolean stored, int point, int distance, int rank, int source) {
    if (expansion.forms() != forms) {
      send();
      forms = expansion.forms();
    }
    for (long entry : expansion.fresh()) {
      if (stored) {
        send(true, (int) entry, point, distance, rank, source);
      } else {
        merge((int) entry, point, distance, rank, source);
      }
    }
  }

  void send() {
    for (int at = 0; at < steps.size(); at += FIELDS) {
      send(
          false,
          steps.get(at + FORM),
          steps.get(at + POINT),
          steps.get(at + DISTANCE),
          steps.get(at + RANK),
          steps.get(at + SOURCE));
    }
    steps.clear();
    lastOfForm.clear();
  }

  private void merge(int form, int point, int distance, int rank, int source) {
    while (lastOfForm.size() <= form) {
      lastOfForm.add(-1);
    }
    int at = lastOfForm.get(form);
    if (at < 0 || steps.get(at + POINT) != point) {
      lastOfForm.set(form, steps.size());
      steps.add(form);
      steps.add(point);
      steps.add(distance);
      steps.add(rank);
      steps.add(source);
    } else if (ParentPointers.isBetter(
        distance, rank, steps.get(at + DISTANCE), steps.get(at + RANK))) {
      steps.set(at + DISTANCE, distance);
      steps.set(at + RANK, rank);
      steps.set(at + SOURCE, source);
    }
  }

  private void send(boolean stored, int form, int point, int distance, int rank, int source) {
    int length = portable.toPortable(forms.arena(form), forms.offset(form), forms.length(form));
    outbox.step(stored, point, distance, rank, source, portable.bytes(), length);
  }
}
