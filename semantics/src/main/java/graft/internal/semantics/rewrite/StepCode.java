package graft.internal.semantics.rewrite;

import graft.internal.semantics.bytecode.Assembler;
import graft.internal.semantics.bytecode.GeneratedCode;
import graft.internal.semantics.bytecode.IntegerCode;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.rewrite.Rewrite.Effect;
import graft.internal.semantics.rule.Rule;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a rule's step into JVM bytecode that makes the changes of {@link Rewrite} in the same
 * order. The code declines, before any change, a match whose terms need the general case.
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
  static @Nullable GeneratedCode of(
      Rule rule, HostGraph graph, int[] deleted, Effect[] effects, int[] comatch) {
    boolean supported = deleted.length + comatch.length <= MOST_ITEMS;
    for (Term term : rule.computed().values()) {
      supported &= IntegerCode.supports(term);
    }
    return supported ? new StepCode(rule, graph).compile(deleted, effects, comatch) : null;
  }

  private @Nullable GeneratedCode compile(int[] deleted, Effect[] effects, int[] comatch) {
    Label decline = new Label();
    for (Map.Entry<Integer, Term> computed : rule.computed().entrySet()) {
      label(computed.getValue(), decline);
      labels.put(computed.getKey(), code.store(Opcodes.LSTORE));
    }
    for (int slot : deleted) {
      code.callOnItem(Slot.isNode(slot) ? "removeNode" : "removeEdge", slot);
    }
    for (Effect effect : effects) {
      int slot = effect.slot();
      if (effect.origin() < 0) {
        create(effect);
      } else {
        keep(effect);
      }
      items.put(slot, code.store(Opcodes.ISTORE));
      code.constant(int[].class, comatch);
      code.push(slot);
      rightItem(slot);
      code.op(Opcodes.IASTORE);
    }
    code.returnBoolean(true);
    code.place(decline);
    code.returnBoolean(false);
    return code.finish();
  }

  private void label(Term term, Label decline) {
    if (term instanceof Term.LabelOf copied) {
      code.packed(copied.item(), PackedLabel.LABEL_BITS);
    } else {
      IntegerCode.guard(code, decline, term);
      IntegerCode.push(code, term);
      int value = code.store(Opcodes.LSTORE);
      // A wider integer needs the table of labels, and so the step that can free it again.
      code.load(Opcodes.LLOAD, value);
      code.call(PackedLabel.class, "fitsInline");
      code.jump(Opcodes.IFEQ, decline);
      code.load(Opcodes.LLOAD, value);
      code.call(PackedLabel.class, "ofInteger");
    }
  }

  private void create(Effect effect) {
    code.graph();
    if (!Slot.isNode(effect.slot())) {
      rightItem(effect.source());
      rightItem(effect.target());
    }
    bits(effect);
    code.call(HostGraph.class, Slot.isNode(effect.slot()) ? "addNode" : "addEdge");
  }

  private void keep(Effect effect) {
    if (effect.mask() != 0) {
      code.graph();
      code.item(effect.origin());
      code.packed(effect.origin(), ~effect.mask());
      bits(effect);
      code.op(Opcodes.LOR);
      code.call(HostGraph.class, Slot.isNode(effect.slot()) ? "relabelNode" : "relabelEdge");
    }
    code.item(effect.origin());
  }

  private void bits(Effect effect) {
    code.pushLong(effect.bits());
    Integer label = labels.get(effect.slot());
    if (label != null) {
      code.load(Opcodes.LLOAD, label);
      code.op(Opcodes.LOR);
    }
  }

  private void rightItem(int slot) {
    code.load(Opcodes.ILOAD, Objects.requireNonNull(items.get(slot)));
  }
}
