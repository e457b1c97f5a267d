package graft.internal.semantics.rewrite;

import graft.internal.semantics.bytecode.GeneratedCode;
import graft.internal.semantics.bytecode.OptionalCompilation;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.term.CompiledTerm;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The double-pushout step of one rule, at a match that is known to be applicable.
 *
 * <pre>
 * L  ↩  K  ↪  R
 * ↓ match     ↓ comatch
 * G  ↩  D  ↪  H
 * </pre>
 */
public final class Rewrite {
  /** The number of steps after which compiling pays. */
  private static final int HOT = 20_000;

  /**
   * What happens to one item of the right side; {@code source} and {@code target} are right slots.
   */
  record Effect(int slot, int origin, int source, int target, long mask, long bits) {}

  private final HostGraph graph;
  private final int[] deleted;
  private final Effect[] effects;
  private final int[] comatch;
  private final Rule rule;
  private final @Nullable CompiledTerm[] terms;
  private final long[] labels;
  private @Nullable GeneratedCode compiled;
  private long steps;

  public Rewrite(Rule rule, HostGraph graph) {
    this.rule = rule;
    this.graph = graph;
    int[] left = rule.left().slots();
    int[] toDelete = new int[left.length];
    int count = 0;
    // Backwards, so that edges go before their ends.
    for (int i = left.length - 1; i >= 0; i--) {
      if (rule.deletes(left[i])) {
        toDelete[count++] = left[i];
      }
    }
    deleted = Arrays.copyOf(toDelete, count);
    int[] right = rule.right().slots();
    effects = new Effect[right.length];
    terms = new CompiledTerm[rule.computed().isEmpty() ? 0 : right.length];
    labels = new long[right.length];
    Meter meter = new Meter(Budget.unlimited());
    for (int i = 0; i < right.length; i++) {
      Pattern.Item item = rule.right().item(right[i]);
      int source = item instanceof Pattern.Edge edge ? edge.source() : -1;
      int target = item instanceof Pattern.Edge edge ? edge.target() : -1;
      long mask = item.spec().mask();
      Term term = rule.computed().get(right[i]);
      if (term != null) {
        terms[i] = CompiledTerm.of(term, graph, meter);
        mask |= PackedLabel.LABEL_BITS;
      }
      effects[i] =
          new Effect(right[i], rule.origin(right[i]), source, target, mask, item.spec().bits());
    }
    comatch = new int[rule.right().inner().width()];
  }

  /** Changes the graph and returns the comatch, in an array that the next step overwrites. */
  public int[] apply(int[] match) {
    if (compiled != null && compiled.run(match)) {
      return comatch;
    }
    if (++steps == HOT) {
      OptionalCompilation.attempt(this::compile);
    }
    readLabels(match);
    for (int slot : deleted) {
      if (Slot.isNode(slot)) {
        graph.removeNode(match[slot]);
      } else {
        graph.removeEdge(match[slot]);
      }
    }
    for (int i = 0; i < effects.length; i++) {
      Effect effect = effects[i];
      long bits = effect.bits | labels[i];
      comatch[effect.slot] =
          effect.origin < 0 ? create(effect, bits) : keep(effect, bits, match[effect.origin]);
    }
    return comatch;
  }

  void compile() {
    compiled = StepCode.of(rule, graph, deleted, effects, comatch);
  }

  /** Terms read the graph before the step, so all of them come first. */
  private void readLabels(int[] match) {
    graph.beginStep();
    try {
      for (int i = 0; i < terms.length; i++) {
        CompiledTerm term = terms[i];
        labels[i] = term == null ? 0 : term.packed(match, graph);
        if (labels[i] == PackedLabel.ABSENT) {
          throw new IllegalStateException("a term of rule " + rule.name() + " has no value");
        }
      }
    } catch (Overflow overflow) {
      throw rule.blame(overflow);
    }
  }

  private int create(Effect effect, long bits) {
    return Slot.isNode(effect.slot)
        ? graph.addNode(bits)
        : graph.addEdge(comatch[effect.source], comatch[effect.target], bits);
  }

  private int keep(Effect effect, long bits, int item) {
    if (effect.mask == 0) {
      return item;
    }
    if (Slot.isNode(effect.slot)) {
      graph.relabelNode(item, graph.nodeLabel(item) & ~effect.mask | bits);
    } else {
      graph.relabelEdge(item, graph.edgeLabel(item) & ~effect.mask | bits);
    }
    return item;
  }
}
