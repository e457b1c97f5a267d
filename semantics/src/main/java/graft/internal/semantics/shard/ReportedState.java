package graft.internal.semantics.shard;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A configuration that a shard reports. The least error state is the one that ends the exploration,
 * and the order depends on neither the number of shards nor the rounds.
 *
 * @param parent the {@link ParentPointers#address} of the configuration that took the last step
 */
record ReportedState(Kind kind, int distance, int point, byte[] form, long parent)
    implements Comparable<ReportedState>, Serializable {
  /** Why it is reported. */
  enum Kind {
    /** Expanding it ended in an exception other than an overflow, which stops everything. */
    FAULT,
    VIOLATION,
    OVERFLOW,
    /** It lies on the path to a violation. */
    WAYPOINT
  }

  /** Nothing further away than this can change the answer. */
  int bound() {
    return kind == Kind.FAULT ? -1 : distance;
  }

  @Override
  public int compareTo(ReportedState other) {
    int order = Integer.compare(bound(), other.bound());
    order = order != 0 ? order : kind.compareTo(other.kind);
    order = order != 0 ? order : Integer.compare(point, other.point);
    return order != 0 ? order : Arrays.compare(form, other.form);
  }

  /** Of two reports of one configuration the second wins, since its path may be better. */
  static @Nullable ReportedState least(
      @Nullable ReportedState first, @Nullable ReportedState second) {
    return first == null || (second != null && second.compareTo(first) <= 0) ? second : first;
  }

  static void write(@Nullable ReportedState reported, Encoder out) {
    out.flag(reported != null);
    if (reported != null) {
      out.count(reported.kind.ordinal());
      out.count(reported.distance);
      out.count(reported.point);
      out.bytes(reported.form);
      out.number(reported.parent);
    }
  }

  static @Nullable ReportedState read(Decoder in) {
    return in.flag()
        ? new ReportedState(
            Kind.values()[in.index()], in.index(), in.index(), in.bytes(), in.number())
        : null;
  }
}
