package graft.internal.interpreter.report;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.Trace;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A trace for people: each step's rule, its match, and what it deleted, created and relabelled. */
public final class TraceText implements Trace.Viewer {
  private static final int FIRST_SHOWN = 5;
  private static final int LAST_SHOWN = 15;

  private final PrintStream out;
  private final String indent;
  private final int firstHidden;
  private final int lastHidden;
  private final Map<Integer, String> matched = new HashMap<>();
  private final List<String> bindings = new ArrayList<>();
  private int number;

  public TraceText(PrintStream out, String indent, int firstHidden, int lastHidden) {
    this.out = out;
    this.indent = indent;
    this.firstHidden = firstHidden;
    this.lastHidden = lastHidden;
  }

  static void whole(Trace trace, PrintStream out) {
    trace.replay(new TraceText(out, "", 0, 0));
  }

  /** Leaves out the middle of a long trace, and says so. */
  static void abridged(Trace trace, PrintStream out, String indent) {
    int lastHidden = trace.steps().size() - LAST_SHOWN;
    trace.replay(
        new TraceText(out, indent, FIRST_SHOWN + 1, lastHidden > FIRST_SHOWN + 1 ? lastHidden : 0));
  }

  private boolean isHidden() {
    return number >= firstHidden && number <= lastHidden;
  }

  @Override
  public void before(Step step, HostGraph graph) {
    number++;
    if (isHidden()) {
      if (number == firstHidden) {
        String steps = "steps " + firstHidden + " to " + lastHidden;
        out.println(indent + steps + " are left out; --json has them");
      }
      return;
    }
    matched.clear();
    bindings.clear();
    Pattern left = step.rule().left();
    for (int slot : left.slots()) {
      int item = step.match()[slot];
      matched.put(slot, ItemText.item(graph, Slot.sort(slot), item));
      String name = left.item(slot).name();
      if (!name.isEmpty()) {
        bindings.add(Phrases.id(name) + " = " + Phrases.id(graph.ids(Slot.sort(slot)).id(item)));
      }
    }
  }

  @Override
  public void after(Step step, int[] comatch, HostGraph graph) {
    if (isHidden()) {
      return;
    }
    Rule rule = step.rule();
    List<String> deleted = new ArrayList<>();
    List<String> created = new ArrayList<>();
    List<String> relabelled = new ArrayList<>();
    for (int slot : rule.left().slots()) {
      if (rule.deletes(slot)) {
        deleted.add(Objects.requireNonNull(matched.get(slot)));
      }
    }
    for (int slot : rule.right().slots()) {
      String now = ItemText.item(graph, Slot.sort(slot), comatch[slot]);
      if (rule.creates(slot)) {
        created.add(now);
      } else if (!now.equals(matched.get(rule.origin(slot)))) {
        relabelled.add(matched.get(rule.origin(slot)) + " to " + now);
      }
    }
    List<String> effects = new ArrayList<>();
    add(effects, "deletes ", deleted);
    add(effects, "creates ", created);
    add(effects, "relabels ", relabelled);
    String match = bindings.isEmpty() ? "" : " at " + Phrases.list(bindings);
    String effect = effects.isEmpty() ? "changes nothing" : String.join("; ", effects);
    out.println(
        indent + "step " + number + ": " + Phrases.name(rule.name()) + match + ": " + effect);
  }

  private static void add(List<String> effects, String verb, List<String> items) {
    if (!items.isEmpty()) {
      effects.add(verb + Phrases.list(items));
    }
  }
}
