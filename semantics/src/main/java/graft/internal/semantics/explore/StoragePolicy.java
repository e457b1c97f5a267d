package graft.internal.semantics.explore;

import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Decides which steps are stored as moves. Traces need only the {@link Frontier}'s parents. Moves
 * serve to find cycles, and to pass on a distance that has fallen, which only a sub-computation
 * brings about. So a program without one needs them only in a loop that might return to a graph.
 */
public final class StoragePolicy {
  private final boolean nests;
  private final BitSet decided = new BitSet();
  private final BitSet kept = new BitSet();

  StoragePolicy(Program program) {
    nests = nests(program);
  }

  /** Whether a guard or a loop body is more than a rule set. */
  public boolean nests() {
    return nests;
  }

  /** Whether the steps from a point, which lead to the next one, are stored. */
  public boolean keeps(ProgramPoint point, ProgramPoint next) {
    if (!decided.get(point.number())) {
      decided.set(point.number());
      kept.set(
          point.number(), nests || (point.number() == next.number() && mayReturn(point.rules())));
    }
    return kept.get(point.number());
  }

  /** No if each rule raises the number of nodes, or of edges, or each lowers it. */
  private static boolean mayReturn(List<Rule> rules) {
    int nodes = 0;
    int edges = 0;
    for (Rule rule : rules) {
      nodes += Integer.compare(rule.right().nodes().size(), rule.left().nodes().size());
      edges += Integer.compare(rule.right().edges().size(), rule.left().edges().size());
    }
    return Math.abs(nodes) < rules.size() && Math.abs(edges) < rules.size();
  }

  private static boolean nests(Program program) {
    Set<Command> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    ArrayDeque<Command> waiting = new ArrayDeque<>(List.of(program.body()));
    while (!waiting.isEmpty()) {
      Command command = waiting.pop();
      if (!seen.add(command)) {
        continue;
      }
      if (command instanceof Command.Loop loop) {
        if (!(ControlFlowGraph.bare(loop.body()) instanceof Command.Apply)) {
          return true;
        }
      } else if (command instanceof Command.Branch branch) {
        if (!(ControlFlowGraph.bare(branch.guard()) instanceof Command.Apply)) {
          return true;
        }
        waiting.push(branch.then());
        waiting.push(branch.otherwise());
      } else if (command instanceof Command.Sequence sequence) {
        waiting.addAll(sequence.parts());
      } else if (command instanceof Command.Choice choice) {
        waiting.addAll(choice.options());
      } else if (command instanceof Command.Call call) {
        waiting.push(call.program().body());
      }
    }
    return false;
  }
}
