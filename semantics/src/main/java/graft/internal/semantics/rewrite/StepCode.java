package graft.internal.semantics.rewrite;

import graft.internal.semantics.bytecode.Assembler;
import graft.internal.semantics.bytecode.IntegerCode;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.rule.Rule;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a rule's step into JVM bytecode that makes the changes of {@link Rewrite} in the same
 * order. The check declines, before any change, a match whose terms need the general case.
 */
final class StepCode {
  private static final int MOST_ITEMS = 64;

  private final Rule rule;
  private final Assembler code;
  private final Map<Integer, Integer> labels = new HashMap<>();
  private final Map<Integer, Integer> items = new HashMap<>();

  private StepCode(Rule rule, HostGraph graph) {
    this.rule = rule;
    int width = rule.left().inner().width();
    code = new Assembler(graph, width, width);
  }

  /**
   * The compiled step, which fills {@code comatch}; null if the rule is too large, or not of a kind
   * that compiles.
   */
  static @Nullable CompiledCondition of(Rule rule, HostGraph graph, int[] deleted, int[] comatch) {
    boolean suits = deleted.length + comatch.length <= MOST_ITEMS;
    for (Term term : rule.computed().values()) {
      suits &= IntegerCode.suits(term);
    }
    return suits ? new StepCode(rule, graph).compile(deleted, comatch) : null;
  }

  private @Nullable CompiledCondition compile(int[] deleted, int[] comatch) {
    Label decline = new Label();
    for (Map.Entry<Integer, Term> computed : rule.computed().entrySet()) {
      label(computed.getValue(), decline);
      labels.put(computed.getKey(), store(Opcodes.LSTORE));
    }
    for (int slot : deleted) {
      code.graph();
      code.item(slot);
      code.call(HostGraph.class, Slot.isNode(slot) ? "removeNode" : "removeEdge", "(I)V");
    }
    for (int slot : rule.right().slots()) {
      if (rule.creates(slot)) {
        create(slot);
      } else {
        keep(slot, rule.origin(slot));
      }
      items.put(slot, store(Opcodes.ISTORE));
      code.constant(int[].class, comatch);
      code.push(slot);
      rightItem(slot);
      code.op(Opcodes.IASTORE);
    }
    code.answer(true);
    code.place(decline);
    code.answer(false);
    return code.finish();
  }

  private void label(Term term, Label decline) {
    if (term instanceof Term.LabelOf copied) {
      code.packed(copied.item(), PackedLabel.LABEL_BITS);
    } else {
      IntegerCode.guard(code, decline, term);
      IntegerCode.push(code, term);
      int value = store(Opcodes.LSTORE);
      // A wider integer needs the table of labels, and so the step that can free it again.
      code.variable(Opcodes.LLOAD, value);
      code.callStatic(PackedLabel.class, "fitsInline", "(J)Z");
      code.jump(Opcodes.IFEQ, decline);
      code.variable(Opcodes.LLOAD, value);
      code.callStatic(PackedLabel.class, "ofInteger", "(J)J");
    }
  }

  private void create(int slot) {
    code.graph();
    if (rule.right().item(slot) instanceof Pattern.Edge edge) {
      rightItem(edge.source());
      rightItem(edge.target());
      bits(slot);
      code.call(HostGraph.class, "addEdge", "(IIJ)I");
    } else {
      bits(slot);
      code.call(HostGraph.class, "addNode", "(J)I");
    }
  }

  private void keep(int slot, int origin) {
    long mask =
        rule.right().item(slot).spec().mask()
            | (labels.containsKey(slot) ? PackedLabel.LABEL_BITS : 0);
    if (mask != 0) {
      code.graph();
      code.item(origin);
      code.packed(origin, ~mask);
      bits(slot);
      code.op(Opcodes.LOR);
      code.call(HostGraph.class, Slot.isNode(slot) ? "relabelNode" : "relabelEdge", "(IJ)V");
    }
    code.item(origin);
  }

  private void bits(int slot) {
    code.pushLong(rule.right().item(slot).spec().bits());
    Integer label = labels.get(slot);
    if (label != null) {
      code.variable(Opcodes.LLOAD, label);
      code.op(Opcodes.LOR);
    }
  }

  private void rightItem(int slot) {
    code.variable(Opcodes.ILOAD, Objects.requireNonNull(items.get(slot)));
  }

  private int store(int opcode) {
    int local = code.local();
    code.variable(opcode, local);
    return local;
  }
}
