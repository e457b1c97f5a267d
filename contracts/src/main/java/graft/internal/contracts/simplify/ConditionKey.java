package graft.internal.contracts.simplify;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.Label;
import java.util.Arrays;

/** A sequence of numbers that identifies a condition. It is not changed once it is in a table. */
final class ConditionKey {
  private long[] parts = new long[4];
  private int length;
  private int hash;

  ConditionKey(char kind) {
    add(kind);
  }

  ConditionKey add(long part) {
    if (length == parts.length) {
      parts = Arrays.copyOf(parts, 2 * length);
    }
    parts[length++] = part;
    hash = hash * 0x01000193 + Long.hashCode(part);
    return this;
  }

  ConditionKey add(LabelSpec spec) {
    return add(spec.mask()).add(spec.isAny() ? 0 : spec.bits());
  }

  /** Adds the edges that the path may take, but not its slots. */
  ConditionKey add(Condition.Path path) {
    add(path.directed() ? 1 : 0).add(path.via().size());
    for (Label label : path.via()) {
      add(LabelSpec.of(label));
    }
    return this;
  }

  /** Adds the pattern without its names. */
  ConditionKey add(Pattern pattern) {
    add(pattern.context().nodes()).add(pattern.context().edges());
    add(pattern.nodes().size()).add(pattern.edges().size());
    for (Pattern.Node node : pattern.nodes()) {
      add(node.spec());
    }
    for (Pattern.Edge edge : pattern.edges()) {
      boolean swap = !edge.directed() && edge.source() > edge.target();
      add(swap ? edge.target() : edge.source()).add(swap ? edge.source() : edge.target());
      add(edge.directed() || edge.source() == edge.target() ? 1 : 0).add(edge.spec());
    }
    return this;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ConditionKey key
        && Arrays.equals(parts, 0, length, key.parts, 0, key.length);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
