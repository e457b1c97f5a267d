package graft.internal.semantics.explore;

import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.BitSet;
import java.util.List;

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
    boolean found = false;
    for (Command command : Commands.within(program.body())) {
      found |= startsSubcomputation(command);
    }
    nests = found;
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

  private static boolean startsSubcomputation(Command command) {
    return switch (command.kind()) {
      case LOOP -> !isRuleSet(((Command.Loop) command).body());
      case BRANCH -> !isRuleSet(((Command.Branch) command).guard());
      case APPLY, SEQUENCE, CHOICE, CALL, ASSERT, SKIP, BREAK -> false;
    };
  }

  private static boolean isRuleSet(Command command) {
    return ControlFlowGraph.bare(command) instanceof Command.Apply;
  }
}
